import type { Complex } from '../../numeric/complex.ts';
import { generate } from '../../rotations/generate.ts';
import { SLOT } from '../../rotations/rotations.ts';
import {
  addInner,
  addProduct,
  assign,
  clear,
  cosineAt,
  divideBy,
  multiplyBy,
  rotateBack,
  scalar,
  sineAt,
} from './in-place.ts';
import type { GeneratorState, Iterate } from './state.ts';

// The parts of a QR step. They take the slot of Q in the last active row to hold the identity.

const sum = scalar();
const tau = scalar();

/** τ = −conj(sᵢ), which is the next tᵢ. */
function loadTau(q: Float64Array, i: number): void {
  tau[0] = -q[SLOT * i + 2];
  tau[1] = q[SLOT * i + 3];
}

/** Clears bᵢ by a rotation, which finishes row i of R. */
export function factorRow(iterate: Iterate, i: number, shift: Complex): void {
  const { a, b, z, t, w, u1, u2, v1, v2, q, d, g, zeta } = iterate;
  const k = 2 * i;
  const length = generate(q, i, d[k], d[k + 1], b[k], b[k + 1]);
  multiplyBy(zeta, i, t, i);
  clear(sum);
  addProduct(sum, zeta, i, w, i + 1);
  addInner(sum, v1, i + 1, u1, i);
  addInner(sum, v2, i + 1, u2, i);
  // Column i + 1 is rotated where its lower entry has to end up.
  assign(d, i, sum, 0);
  d[k + 2] = a[k + 2] - shift[0];
  d[k + 3] = a[k + 3] - shift[1];
  rotateBack(d, q, i);
  assign(g, i, d, i);
  d[k] = length;
  d[k + 1] = 0;
  assign(zeta, i + 1, z, i + 1);
  rotateBack(zeta, q, i);
  rotateBack(u1, q, i);
  rotateBack(u2, q, i);
}

/** Method 3: the next w from conj(R) y, where y is the first row of B. z becomes the right-hand side for `solve`. */
export function multiplyFirstRow({ z, t, w, u1, u2, v1, v2, q, d, g, zeta, nextW, active }: GeneratorState): void {
  const [squares, e1, e2, sigma] = [scalar(), scalar(), scalar(), scalar()];
  for (let i = active - 1; i >= 0; i--) {
    clear(sum);
    if (i < active - 1) {
      addInner(sum, g, i, w, i + 1);
      addInner(sum, zeta, i, squares, 0);
      addInner(sum, u1, i, e1, 0);
      addInner(sum, u2, i, e2, 0);
      multiplyBy(sum, 0, t, i);
      addInner(squares, w, i + 1, w, i + 1);
      squares[0] *= t[2 * i] * t[2 * i] + t[2 * i + 1] * t[2 * i + 1];
      addProduct(e1, v1, i + 1, w, i + 1);
      addProduct(e2, v2, i + 1, w, i + 1);
      multiplyBy(e1, 0, t, i);
      multiplyBy(e2, 0, t, i);
    }
    addInner(sum, d, i, w, i);
    assign(nextW, i, sum, 0);
  }
  sigma[0] = 1;
  divideBy(sigma, 0, nextW, 0);
  for (let i = 0; i < active; i++) {
    multiplyBy(nextW, i, sigma, 0);
    divideBy(z, i, sigma, 0);
    loadTau(q, i);
    multiplyBy(sigma, 0, t, i);
    divideBy(sigma, 0, tau, 0);
  }
}

/** The next z, by forward substitution with Rᴴ. It replaces t and w as soon as it is done with them. */
export function solve({ z, t, w, u1, u2, v1, v2, q, d, g, zeta, nextW, active }: GeneratorState): void {
  const [previous, phi, k1, k2] = [scalar(), scalar(), scalar(), scalar()];
  for (let i = 0; i < active; i++) {
    if (i > 0) {
      clear(sum);
      addInner(sum, g, i - 1, previous, 0);
      addInner(sum, w, i, phi, 0);
      addProduct(sum, v1, i, k1, 0);
      addProduct(sum, v2, i, k2, 0);
      z[2 * i] -= sum[0];
      z[2 * i + 1] -= sum[1];
      addInner(phi, zeta, i - 1, previous, 0);
      addInner(k1, u1, i - 1, previous, 0);
      addInner(k2, u2, i - 1, previous, 0);
    }
    // An exact shift makes R singular. That row is about to split off.
    if (d[2 * i] === 0 && d[2 * i + 1] === 0) assign(z, i, d, i);
    else divideBy(z, i, d, i, -1);
    loadTau(q, i);
    multiplyBy(phi, 0, t, i, -1);
    multiplyBy(phi, 0, tau, 0);
    multiplyBy(k1, 0, tau, 0);
    multiplyBy(k2, 0, tau, 0);
    assign(previous, 0, z, i);
    multiplyBy(previous, 0, tau, 0);
    assign(t, i, tau, 0);
    assign(w, i, nextW, i);
  }
}

/** The diagonal and the subdiagonal of R Q + μI, and Qᴴ V. */
export function recombine({ a, b, v1, v2, q, d, g, active }: Iterate, shift: Complex): void {
  for (let i = 0; i < active; i++) {
    assign(sum, 0, d, i);
    multiplyBy(sum, 0, q, cosineAt(i));
    if (i > 0) multiplyBy(sum, 0, q, cosineAt(i - 1), -1);
    if (i < active - 1) {
      addProduct(sum, g, i, q, sineAt(i));
      assign(b, i, d, i + 1);
      multiplyBy(b, i, q, sineAt(i));
      rotateBack(v1, q, i);
      rotateBack(v2, q, i);
    }
    a[2 * i] = sum[0] + shift[0];
    a[2 * i + 1] = sum[1] + shift[1];
  }
}
