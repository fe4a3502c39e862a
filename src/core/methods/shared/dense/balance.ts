import { hypot } from '../../../numeric/complex.ts';
import { ldexpMatrix, type Matrix, scaleColumn, scaleRow } from '../../../numeric/matrix.ts';
import { largestMagnitude } from '../../../numeric/scaling.ts';

const MAX_PASSES = 100;
/** Keeps one step's factor far from overflow. */
const MAX_STEP = 200;
/** A matrix below 2^−LIFT is balanced that much larger, since an entry that passes through the subnormals loses digits. */
const LIFT = 500;

function lineNorm(data: Float64Array, start: number, stride: number, count: number): number {
  let norm = 0;
  for (let k = 0; k < count; k++) norm = hypot(norm, hypot(data[start + k * stride], data[start + k * stride + 1]));
  return norm;
}

/** The same but for rounding, with one square root unless the squares are out of range. */
function quickNorm(data: Float64Array, start: number, stride: number, count: number): number {
  let squares = 0;
  for (let k = 0, at = start; k < count; k++, at += stride)
    squares += data[at] * data[at] + data[at + 1] * data[at + 1];
  return squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : lineNorm(data, start, stride, count);
}

/**
 * A ← S⁻¹ A S for the diagonal S of powers of two that evens out the norms of rows and columns; their exponents are
 * added to `exponents`. The norms include the diagonal, which keeps a nearly triangular matrix from being scaled so far
 * that its eigenvectors suffer. Returns whether anything changed.
 */
export function balance(a: Matrix, exponents: Int32Array): boolean {
  if (largestMagnitude(a.data) >= 2 ** -LIFT) return evenOut(a, exponents);
  const lifted = ldexpMatrix(a, LIFT);
  const changed = evenOut(lifted, exponents);
  a.data.set(ldexpMatrix(lifted, -LIFT).data);
  return changed;
}

function evenOut(a: Matrix, exponents: Int32Array): boolean {
  const size = a.height;
  let changed = false;
  for (let pass = 0, improving = true; improving && pass < MAX_PASSES; pass++) {
    improving = false;
    for (let i = 0; i < size; i++) {
      // No power of two improves on a ratio below two.
      if (Math.abs(Math.log2(rowNorm(a, i) / columnNorm(a, i))) < 1) continue;
      const column = lineNorm(a.data, 2 * i, 2 * size, size);
      const row = lineNorm(a.data, 2 * i * size, 2, size);
      if (column === 0 || row === 0) continue;
      const step = Math.max(-MAX_STEP, Math.min(MAX_STEP, Math.round((Math.log2(row) - Math.log2(column)) / 2)));
      const factor = 2 ** step;
      if (!(column * factor + row / factor < 0.95 * (column + row))) continue;
      // The diagonal entry is passed over: scaled and scaled back, it could underflow.
      for (const [first, last] of [
        [0, i - 1],
        [i + 1, size - 1],
      ]) {
        scaleColumn(a, i, [factor, 0], first, last);
        scaleRow(a, i, [1 / factor, 0], first, last);
      }
      exponents[i] += step;
      improving = changed = true;
    }
  }
  return changed;
}

export const rowNorm = (a: Matrix, i: number): number => quickNorm(a.data, 2 * i * a.width, 2, a.width);
export const columnNorm = (a: Matrix, j: number): number => quickNorm(a.data, 2 * j, 2 * a.width, a.height);
