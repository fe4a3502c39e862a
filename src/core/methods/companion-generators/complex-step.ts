import type { Complex } from '../../numeric/complex.ts';
import { rotateVectorBack } from '../../rotations/apply.ts';
import { generate } from '../../rotations/generate.ts';
import type { GeneratorState, Iterate, OnSolvedRow } from './state.ts';

// The parts of a QR step, which real-step.ts has in a shorter form. Entry i of a vector is at k = 2i, and rotation i at
// 2k. They take the slot of Q in the last active row to hold the identity. τ = −conj(sᵢ) is the next tᵢ.

/** Stores a / b at k. The divisor is never squared. */
// biome-ignore format: one complex number to a line
function storeQuotient(into: Float64Array, k: number, aRe: number, aIm: number, bRe: number, bIm: number): void {
  const largest = Math.max(Math.abs(bRe), Math.abs(bIm));
  const re = bRe / largest, im = bIm / largest;
  const divisor = largest * (re * re + im * im);
  into[k] = (aRe * re + aIm * im) / divisor; into[k + 1] = (aIm * re - aRe * im) / divisor;
}

/** Clears bᵢ by a rotation, which finishes row i of R. */
// biome-ignore format: one complex number to a line
export function factorRow(iterate: Iterate, i: number, shift: Complex): void {
  const { a, b, z, t, w, u1, u2, v1, v2, q, d, g, zeta } = iterate;
  const k = 2 * i, next = k + 2;
  const length = generate(q, i, d[k], d[k + 1], b[k], b[k + 1]);
  const re = zeta[k] * t[k] - zeta[k + 1] * t[k + 1], im = zeta[k + 1] * t[k] + zeta[k] * t[k + 1];
  zeta[k] = re; zeta[k + 1] = im;
  // Column i + 1 is rotated where its lower entry has to end up. Its upper entry is ζᵢ wᵢ₊₁ plus that of U Vᴴ.
  d[k] = re * w[next] - im * w[next + 1]; d[k + 1] = re * w[next + 1] + im * w[next];
  d[k] += v1[next] * u1[k] + v1[next + 1] * u1[k + 1]; d[k + 1] += v1[next] * u1[k + 1] - v1[next + 1] * u1[k];
  d[k] += v2[next] * u2[k] + v2[next + 1] * u2[k + 1]; d[k + 1] += v2[next] * u2[k + 1] - v2[next + 1] * u2[k];
  d[next] = a[next] - shift[0]; d[next + 1] = a[next + 1] - shift[1];
  rotateVectorBack(d, q, i, i);
  g[k] = d[k]; g[k + 1] = d[k + 1];
  d[k] = length; d[k + 1] = 0;
  zeta[next] = z[next]; zeta[next + 1] = z[next + 1];
  rotateVectorBack(zeta, q, i, i);
  rotateVectorBack(u1, q, i, i);
  rotateVectorBack(u2, q, i, i);
}

/** Method 3: the next w from conj(R) y, where y is the first row of B. z becomes the right-hand side for `solve`. */
// biome-ignore format: one complex number to a line
export function multiplyFirstRow({ z, t, w, u1, u2, v1, v2, q, d, g, zeta, nextW, active }: GeneratorState): void {
  const last = 2 * active - 2;
  for (let k = 0; k <= last; k += 2) {
    nextW[k] = d[k] * w[k] + d[k + 1] * w[k + 1]; nextW[k + 1] = d[k] * w[k + 1] - d[k + 1] * w[k];
  }
  let squares = 0;
  let e1Re = 0, e1Im = 0;
  let e2Re = 0, e2Im = 0;
  for (let k = last - 2; k >= 0; k -= 2) {
    const wRe = w[k + 2], wIm = w[k + 3];
    const tRe = t[k], tIm = t[k + 1];
    let re = g[k] * wRe + g[k + 1] * wIm, im = g[k] * wIm - g[k + 1] * wRe;
    re += zeta[k] * squares; im -= zeta[k + 1] * squares;
    re += u1[k] * e1Re + u1[k + 1] * e1Im; im += u1[k] * e1Im - u1[k + 1] * e1Re;
    re += u2[k] * e2Re + u2[k + 1] * e2Im; im += u2[k] * e2Im - u2[k + 1] * e2Re;
    nextW[k] += re * tRe - im * tIm; nextW[k + 1] += im * tRe + re * tIm;
    squares = (squares + (wRe * wRe + wIm * wIm)) * (tRe * tRe + tIm * tIm);
    re = e1Re + (v1[k + 2] * wRe - v1[k + 3] * wIm); im = e1Im + (v1[k + 2] * wIm + v1[k + 3] * wRe);
    e1Re = re * tRe - im * tIm; e1Im = im * tRe + re * tIm;
    re = e2Re + (v2[k + 2] * wRe - v2[k + 3] * wIm); im = e2Im + (v2[k + 2] * wIm + v2[k + 3] * wRe);
    e2Re = re * tRe - im * tIm; e2Im = im * tRe + re * tIm;
  }
  const sigma = new Float64Array(2);
  storeQuotient(sigma, 0, 1, 0, nextW[0], nextW[1]);
  for (let k = 0; k <= last; k += 2) {
    const re = sigma[0], im = sigma[1];
    const wRe = nextW[k], wIm = nextW[k + 1];
    nextW[k] = wRe * re - wIm * im; nextW[k + 1] = wIm * re + wRe * im;
    storeQuotient(z, k, z[k], z[k + 1], re, im);
    storeQuotient(sigma, 0, re * t[k] - im * t[k + 1], im * t[k] + re * t[k + 1], -q[2 * k + 2], q[2 * k + 3]);
  }
}

/** The next z, by forward substitution with Rᴴ. It replaces t and w as soon as it is done with them. */
// biome-ignore format: one complex number to a line
export function solve({ z, t, w, u1, u2, v1, v2, q, d, g, zeta, nextW, active }: GeneratorState, onRow?: OnSolvedRow): void {
  // x is τ z in the row above.
  let xRe = 0, xIm = 0;
  let phiRe = 0, phiIm = 0;
  let k1Re = 0, k1Im = 0;
  let k2Re = 0, k2Im = 0;
  for (let k = 0; k < 2 * active; k += 2) {
    const tauRe = -q[2 * k + 2], tauIm = q[2 * k + 3];
    const sums: Complex[] | undefined = onRow && [[phiRe, phiIm], [k1Re, k1Im], [k2Re, k2Im]];
    if (k > 0) {
      let re = g[k - 2] * xRe + g[k - 1] * xIm, im = g[k - 2] * xIm - g[k - 1] * xRe;
      re += w[k] * phiRe + w[k + 1] * phiIm; im += w[k] * phiIm - w[k + 1] * phiRe;
      re += v1[k] * k1Re - v1[k + 1] * k1Im; im += v1[k] * k1Im + v1[k + 1] * k1Re;
      re += v2[k] * k2Re - v2[k + 1] * k2Im; im += v2[k] * k2Im + v2[k + 1] * k2Re;
      z[k] -= re; z[k + 1] -= im;
      phiRe += zeta[k - 2] * xRe + zeta[k - 1] * xIm; phiIm += zeta[k - 2] * xIm - zeta[k - 1] * xRe;
      re = phiRe * t[k] + phiIm * t[k + 1]; im = phiIm * t[k] - phiRe * t[k + 1];
      phiRe = re * tauRe - im * tauIm; phiIm = im * tauRe + re * tauIm;
      re = k1Re + (u1[k - 2] * xRe + u1[k - 1] * xIm); im = k1Im + (u1[k - 2] * xIm - u1[k - 1] * xRe);
      k1Re = re * tauRe - im * tauIm; k1Im = im * tauRe + re * tauIm;
      re = k2Re + (u2[k - 2] * xRe + u2[k - 1] * xIm); im = k2Im + (u2[k - 2] * xIm - u2[k - 1] * xRe);
      k2Re = re * tauRe - im * tauIm; k2Im = im * tauRe + re * tauIm;
    }
    // An exact shift makes R singular. That row is about to split off.
    if (d[k] === 0 && d[k + 1] === 0) z.fill(0, k, k + 2);
    else storeQuotient(z, k, z[k], z[k + 1], d[k], -d[k + 1]);
    xRe = z[k] * tauRe - z[k + 1] * tauIm; xIm = z[k + 1] * tauRe + z[k] * tauIm;
    t[k] = tauRe; t[k + 1] = tauIm;
    w[k] = nextW[k]; w[k + 1] = nextW[k + 1];
    if (sums) onRow?.(k / 2, sums);
  }
}

/** The diagonal and the subdiagonal of R Q + μI, and Qᴴ V. */
// biome-ignore format: one complex number to a line
export function recombine({ a, b, v1, v2, q, d, g, active }: Iterate, shift: Complex): void {
  let aboveRe = 1, aboveIm = 0;
  for (let i = 0, k = 0; i < active; i++, k += 2) {
    const cRe = q[2 * k], cIm = q[2 * k + 1];
    const sRe = q[2 * k + 2], sIm = q[2 * k + 3];
    const xRe = d[k] * cRe - d[k + 1] * cIm, xIm = d[k + 1] * cRe + d[k] * cIm;
    let re = xRe * aboveRe + xIm * aboveIm, im = xIm * aboveRe - xRe * aboveIm;
    if (i < active - 1) {
      re += g[k] * sRe - g[k + 1] * sIm; im += g[k] * sIm + g[k + 1] * sRe;
      b[k] = d[k + 2] * sRe - d[k + 3] * sIm; b[k + 1] = d[k + 3] * sRe + d[k + 2] * sIm;
      rotateVectorBack(v1, q, i, i);
      rotateVectorBack(v2, q, i, i);
    }
    a[k] = re + shift[0]; a[k + 1] = im + shift[1];
    aboveRe = cRe; aboveIm = cIm;
  }
}
