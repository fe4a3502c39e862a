import { type Complex, toComplex } from '../../numeric/complex.ts';
import { givens, mixPair } from '../../rotations/real.ts';
import type { GeneratorState, Iterate, OnSolvedRow } from './state.ts';

// The functions of complex-step.ts for real data. Entry i of a vector is at k = 2i, and rotation i at 2k.

const rotateBack = (x: Float64Array, q: Float64Array, k: number): void => mixPair(x, k, 2, q[2 * k], q[2 * k + 2]);

export function factorRow(iterate: Iterate, i: number, shift: Complex): void {
  const { a, b, z, t, w, u1, u2, v1, v2, q, d, g, zeta } = iterate;
  const k = 2 * i;
  d[k] = givens(q, i, d[k], b[k]);
  zeta[k] *= t[k];
  const upper = zeta[k] * w[k + 2] + u1[k] * v1[k + 2] + u2[k] * v2[k + 2];
  const lower = a[k + 2] - shift[0];
  g[k] = q[2 * k] * upper + q[2 * k + 2] * lower;
  d[k + 2] = q[2 * k] * lower - q[2 * k + 2] * upper;
  zeta[k + 2] = z[k + 2];
  rotateBack(zeta, q, k);
  rotateBack(u1, q, k);
  rotateBack(u2, q, k);
}

export function multiplyFirstRow({ z, t, w, u1, u2, v1, v2, q, d, g, zeta, nextW, active }: GeneratorState): void {
  const last = 2 * active - 2;
  let squares = 0;
  let e1 = 0;
  let e2 = 0;
  nextW[last] = d[last] * w[last];
  for (let k = last - 2; k >= 0; k -= 2) {
    const next = w[k + 2];
    nextW[k] = d[k] * w[k] + t[k] * (g[k] * next + zeta[k] * squares + u1[k] * e1 + u2[k] * e2);
    squares = t[k] * t[k] * (squares + next * next);
    e1 = t[k] * (e1 + v1[k + 2] * next);
    e2 = t[k] * (e2 + v2[k + 2] * next);
  }
  let sigma = 1 / nextW[0];
  for (let k = 0; k <= last; k += 2) {
    nextW[k] *= sigma;
    z[k] /= sigma;
    sigma = (sigma * t[k]) / -q[2 * k + 2];
  }
}

export function solve(
  { z, t, w, u1, u2, v1, v2, q, d, g, zeta, nextW, active }: GeneratorState,
  onRow?: OnSolvedRow,
): void {
  let previous = 0;
  let phi = 0;
  let k1 = 0;
  let k2 = 0;
  for (let k = 0; k < 2 * active; k += 2) {
    const tau = -q[2 * k + 2];
    const sums = onRow && [phi, k1, k2].map(toComplex);
    if (k > 0) {
      z[k] -= g[k - 2] * previous + w[k] * phi + v1[k] * k1 + v2[k] * k2;
      phi = tau * t[k] * (phi + zeta[k - 2] * previous);
      k1 = tau * (k1 + u1[k - 2] * previous);
      k2 = tau * (k2 + u2[k - 2] * previous);
    }
    z[k] = d[k] === 0 ? 0 : z[k] / d[k];
    previous = tau * z[k];
    t[k] = tau;
    w[k] = nextW[k];
    if (sums) onRow(k / 2, sums);
  }
}

export function recombine({ a, b, v1, v2, q, d, g, active }: Iterate, shift: Complex): void {
  const last = 2 * active - 2;
  let cosine = 1;
  for (let k = 0; k < last; k += 2) {
    a[k] = cosine * q[2 * k] * d[k] + g[k] * q[2 * k + 2] + shift[0];
    b[k] = q[2 * k + 2] * d[k + 2];
    cosine = q[2 * k];
    rotateBack(v1, q, k);
    rotateBack(v2, q, k);
  }
  a[last] = cosine * d[last] + shift[0];
}
