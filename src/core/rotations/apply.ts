import type { Matrix } from '../numeric/matrix.ts';
import { type Rotations, SLOT } from './rotations.ts';

/**
 * (x, y) ← (c x − conj(s) y, s x + conj(c) y) for pairs `offset` apart, from `start` to `end`. The signs multiply Im c,
 * Re s and Im s of the rotation in the slot. Passing those parts themselves would allocate.
 */
// biome-ignore format: where, then what
export function rotatePairs(
  data: Float64Array, start: number, end: number, stride: number, offset: number,
  g: Rotations, slot: number, cImSign: number, sReSign: number, sImSign: number,
): void {
  const at = SLOT * slot;
  const cRe = g[at], cIm = cImSign * g[at + 1], sRe = sReSign * g[at + 2], sIm = sImSign * g[at + 3];
  for (let x = start; x <= end; x += stride) {
    const y = x + offset;
    const xRe = data[x], xIm = data[x + 1], yRe = data[y], yIm = data[y + 1];
    data[x] = cRe * xRe - cIm * xIm - (sRe * yRe + sIm * yIm);
    data[x + 1] = cRe * xIm + cIm * xRe - (sRe * yIm - sIm * yRe);
    data[y] = sRe * xRe - sIm * xIm + (cRe * yRe + cIm * yIm);
    data[y + 1] = sRe * xIm + sIm * xRe + (cRe * yIm - cIm * yRe);
  }
}

/** A ← G A, with G on rows `row` and `row + 1`, in columns `first` to `last`. */
export function rotateRows(
  a: Matrix,
  g: Rotations,
  slot: number,
  row: number,
  first = 0,
  last: number = a.width - 1,
): void {
  const start = 2 * row * a.width;
  rotatePairs(a.data, start + 2 * first, start + 2 * last, 2, 2 * a.width, g, slot, 1, 1, 1);
}

/** A ← Gᴴ A. */
export function rotateRowsBack(
  a: Matrix,
  g: Rotations,
  slot: number,
  row: number,
  first = 0,
  last: number = a.width - 1,
): void {
  const start = 2 * row * a.width;
  rotatePairs(a.data, start + 2 * first, start + 2 * last, 2, 2 * a.width, g, slot, -1, -1, -1);
}

/** A ← A G, with G on columns `column` and `column + 1`, in rows `first` to `last`. */
export function rotateColumns(
  a: Matrix,
  g: Rotations,
  slot: number,
  column: number,
  first = 0,
  last: number = a.height - 1,
): void {
  const stride = 2 * a.width;
  rotatePairs(a.data, first * stride + 2 * column, last * stride + 2 * column, stride, 2, g, slot, 1, -1, 1);
}

/** A ← Gᵀ A, which is P ← P G for A = Pᵀ. */
export function rotateRowsTransposed(a: Matrix, g: Rotations, slot: number, row: number): void {
  const start = 2 * row * a.width;
  rotatePairs(a.data, start, start + 2 * a.width - 2, 2, 2 * a.width, g, slot, 1, -1, 1);
}

/** A ← conj(G) A, which is P ← P Gᴴ for A = Pᵀ. */
export function rotateRowsConjugated(a: Matrix, g: Rotations, slot: number, row: number): void {
  const start = 2 * row * a.width;
  rotatePairs(a.data, start, start + 2 * a.width - 2, 2, 2 * a.width, g, slot, -1, 1, -1);
}

/** x ← Gᴴ x for a vector, with G on entries `row` and `row + 1`. */
// biome-ignore format: one complex number to a line
export function rotateVectorBack(x: Float64Array, g: Rotations, slot: number, row: number): void {
  const at = SLOT * slot, k = 2 * row;
  const cRe = g[at], cIm = g[at + 1], sRe = g[at + 2], sIm = g[at + 3];
  const xRe = x[k], xIm = x[k + 1], yRe = x[k + 2], yIm = x[k + 3];
  x[k] = cRe * xRe + cIm * xIm + (sRe * yRe + sIm * yIm);
  x[k + 1] = cRe * xIm - cIm * xRe + (sRe * yIm - sIm * yRe);
  x[k + 2] = cRe * yRe - cIm * yIm - (sRe * xRe - sIm * xIm);
  x[k + 3] = cRe * yIm + cIm * yRe - (sRe * xIm + sIm * xRe);
}
