import type { RealMatrix } from '../numeric/real-matrix.ts';
import { generate } from './generate.ts';
import { type Rotations, SLOT as SHARED_SLOT } from './rotations.ts';

// Kernels for real matrices and rotations. They take a rotation's imaginary parts to be zero, and leave them so.

/** V8 folds a constant of this module into the code, but loads an imported one at each use. */
const SLOT = SHARED_SLOT;

/** `generate` for real numbers: stores the direction (c, s) of (a, b), and returns its length. */
export function givens(into: Rotations, slot: number, a: number, b: number): number {
  const squares = a * a + b * b;
  if (!(squares > 1e-280 && squares < 1e280)) return generate(into, slot, a, 0, b, 0);
  const length = Math.sqrt(squares);
  into[SLOT * slot] = a / length;
  into[SLOT * slot + 2] = b / length;
  return length;
}

/** Applies the transpose of the rotation (c, s) to two numbers of an array, the first at `at`. */
export function mixPair(x: Float64Array, at: number, offset: number, c: number, s: number): void {
  const upper = x[at];
  x[at] = c * upper + s * x[at + offset];
  x[at + offset] = c * x[at + offset] - s * upper;
}

/** (x, y) ← (c x + s y, c y − s x) for `count` pairs `offset` apart. */
// biome-ignore format: where, then what
export function rotatePairs(
  values: Float64Array, start: number, count: number, stride: number, offset: number,
  c: number, s: number,
): void {
  for (let at = start, end = start + count * stride; at < end; at += stride) {
    const x = values[at], y = values[at + offset];
    values[at] = c * x + s * y;
    values[at + offset] = c * y - s * x;
  }
}

/** A ← Gᵀ A, with G on rows `row` and `row + 1`, in columns `first` to `last`. */
export function mixRows(a: RealMatrix, g: Rotations, slot: number, row: number, first: number, last: number): void {
  rotatePairs(a.values, row * a.size + first, last - first + 1, 1, a.size, g[SLOT * slot], g[SLOT * slot + 2]);
}

/** A ← A G, with G on columns `column` and `column + 1`, in rows `first` to `last`. */
export function mixColumns(
  a: RealMatrix,
  g: Rotations,
  slot: number,
  column: number,
  first: number,
  last: number,
): void {
  rotatePairs(a.values, first * a.size + column, last - first + 1, a.size, 1, g[SLOT * slot], g[SLOT * slot + 2]);
}
