import { givens, mixPair } from '../../rotations/real.ts';
import { SLOT } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { ShiftedSystem } from './shifted-system.ts';
import * as moves from './solve-moves.ts';

/** Overwrites the right-hand side with the solution, in O(n) time, by the ∧ QR factorization. */
export function solveShifted(system: ShiftedSystem, recorder: Recorder): void {
  const { c, s, v, lambda, floor, x: b, descending, pivots, ofColumn, ofRow } = system;
  const last = v.length - 1;
  for (let k = last - 1; k >= 0; k--) {
    mixPair(b, k, 1, c[k], s[k]);
    recorder.note(moves.ascend, k);
  }

  // The row being eliminated with, as weights of the same two vectors.
  let column = -lambda;
  let row = 1;
  for (let k = 0; k < last; k++) {
    pivots[k] = givens(descending, k, column * c[k] + row * v[k], lambda * s[k]);
    const x = descending[SLOT * k];
    const y = descending[SLOT * k + 2];
    const upperColumn = s[k] * (column + row * c[k] * v[k]);
    const upperRow = s[k] * row;
    const lowerColumn = -s[k] * s[k] * v[k] - lambda * c[k];
    ofColumn[k] = x * upperColumn + y * lowerColumn;
    ofRow[k] = x * upperRow + y * c[k];
    column = x * lowerColumn - y * upperColumn;
    row = x * c[k] - y * upperRow;
    mixPair(b, k, 1, x, y);
    recorder.note(moves.descend, k);
  }
  pivots[last] = column + row * v[last];

  // The products of the two vectors with the part of z that is known.
  let columnSum = 0;
  let rowSum = 0;
  for (let k = last; k >= 0; k--) {
    b[k] = (b[k] - ofColumn[k] * columnSum - ofRow[k] * rowSum) / (Math.abs(pivots[k]) > floor ? pivots[k] : floor);
    rowSum = v[k] * b[k] + s[k] * (c[k] * v[k] * columnSum + rowSum);
    columnSum = c[k] * b[k] + s[k] * columnSum;
    recorder.note(moves.substitute, k);
  }
}
