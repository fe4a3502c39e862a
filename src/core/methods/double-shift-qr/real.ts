import type { Matrix } from '../../numeric/matrix.ts';
import { type Rotations, SLOT } from '../../rotations/rotations.ts';

// Kernels for real matrices and rotations. They never touch an imaginary part.

export const realEntry = (a: Matrix, i: number, j: number): number => a.data[2 * (i * a.width + j)];

export function setRealEntry(a: Matrix, i: number, j: number, value: number): void {
  a.data[2 * (i * a.width + j)] = value;
}

/** (x, y) ← (c x + s y, c y − s x) for `count` pairs `offset` apart. */
// biome-ignore format: where, then what
function rotatePairs(
  data: Float64Array, start: number, count: number, stride: number, offset: number,
  g: Rotations, slot: number,
): void {
  const c = g[SLOT * slot], s = g[SLOT * slot + 2];
  for (let at = start, end = start + count * stride; at < end; at += stride) {
    const x = data[at], y = data[at + offset];
    data[at] = c * x + s * y;
    data[at + offset] = c * y - s * x;
  }
}

/** A ← Gᵀ A, with G on rows `row` and `row + 1`, in columns `first` to `last`. */
export function mixRows(a: Matrix, g: Rotations, slot: number, row: number, first: number, last: number): void {
  rotatePairs(a.data, 2 * (row * a.width + first), last - first + 1, 2, 2 * a.width, g, slot);
}

/** A ← A G, with G on columns `column` and `column + 1`, in rows `first` to `last`. */
export function mixColumns(a: Matrix, g: Rotations, slot: number, column: number, first: number, last: number): void {
  rotatePairs(a.data, 2 * (first * a.width + column), last - first + 1, 2 * a.width, 2, g, slot);
}
