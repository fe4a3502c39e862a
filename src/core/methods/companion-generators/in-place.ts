import { type Rotations, SLOT } from '../../rotations/rotations.ts';

// Complex arithmetic on entries of vectors, which allocates nothing. A scalar is a vector of one entry.

type Vector = Float64Array;

export const scalar = (): Vector => new Float64Array(2);

/** xᵢ ← yⱼ */
export function assign(x: Vector, i: number, y: Vector, j: number): void {
  x[2 * i] = y[2 * j];
  x[2 * i + 1] = y[2 * j + 1];
}

/** xᵢ ← xᵢ yⱼ, or xᵢ conj(yⱼ) with `sign` −1 */
export function multiplyBy(x: Vector, i: number, y: Vector, j: number, sign = 1): void {
  const re = x[2 * i];
  const im = x[2 * i + 1];
  x[2 * i] = re * y[2 * j] - sign * im * y[2 * j + 1];
  x[2 * i + 1] = im * y[2 * j] + sign * re * y[2 * j + 1];
}

/** xᵢ ← xᵢ / yⱼ, or xᵢ / conj(yⱼ) with `sign` −1. The divisor is never squared. */
export function divideBy(x: Vector, i: number, y: Vector, j: number, sign = 1): void {
  const largest = Math.max(Math.abs(y[2 * j]), Math.abs(y[2 * j + 1]));
  const p = y[2 * j] / largest;
  const q = (sign * y[2 * j + 1]) / largest;
  const divisor = largest * (p * p + q * q);
  const re = x[2 * i];
  const im = x[2 * i + 1];
  x[2 * i] = (re * p + im * q) / divisor;
  x[2 * i + 1] = (im * p - re * q) / divisor;
}

/** sum ← sum + xᵢ yⱼ */
export function addProduct(sum: Vector, x: Vector, i: number, y: Vector, j: number): void {
  sum[0] += x[2 * i] * y[2 * j] - x[2 * i + 1] * y[2 * j + 1];
  sum[1] += x[2 * i] * y[2 * j + 1] + x[2 * i + 1] * y[2 * j];
}

/** sum ← sum + conj(xᵢ) yⱼ */
export function addInner(sum: Vector, x: Vector, i: number, y: Vector, j: number): void {
  sum[0] += x[2 * i] * y[2 * j] + x[2 * i + 1] * y[2 * j + 1];
  sum[1] += x[2 * i] * y[2 * j + 1] - x[2 * i + 1] * y[2 * j];
}

export function clear(x: Vector): void {
  x[0] = 0;
  x[1] = 0;
}

/** Applies the inverse of rotation i to entries i and i + 1. */
export function rotateBack(x: Vector, q: Rotations, i: number): void {
  const cRe = q[SLOT * i];
  const cIm = q[SLOT * i + 1];
  const sRe = q[SLOT * i + 2];
  const sIm = q[SLOT * i + 3];
  const xRe = x[2 * i];
  const xIm = x[2 * i + 1];
  const yRe = x[2 * i + 2];
  const yIm = x[2 * i + 3];
  x[2 * i] = cRe * xRe + cIm * xIm + (sRe * yRe + sIm * yIm);
  x[2 * i + 1] = cRe * xIm - cIm * xRe + (sRe * yIm - sIm * yRe);
  x[2 * i + 2] = cRe * yRe - cIm * yIm - (sRe * xRe - sIm * xIm);
  x[2 * i + 3] = cRe * yIm + cIm * yRe - (sRe * xIm + sIm * xRe);
}

/** Rotations read as a vector: where the cosine and the sine of rotation i stand. */
export const cosineAt = (i: number): number => 2 * i;
export const sineAt = (i: number): number => 2 * i + 1;
