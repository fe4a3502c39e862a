import { givens, mixPair } from '../../rotations/real.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import type { GivensVector } from './form.ts';

/**
 * Overwrites b with the solution of (S − λI) z = b, in O(n) time, by the ∧ QR factorization. Right of its pivot, a row
 * of the triangle combines two vectors that all rows share, so it takes three numbers. Smaller pivots than `floor`
 * are raised to it.
 */
export function solveShifted({ c, s, v }: GivensVector, lambda: number, floor: number, b: Float64Array): void {
  const last = v.length - 1;
  const g = identityRotations(1);
  const [pivots, ofColumn, ofRow] = [0, 1, 2].map(() => new Float64Array(v.length));
  for (let k = last - 1; k >= 0; k--) mixPair(b, k, 1, c[k], s[k]);

  // The row being eliminated with, as weights of the same two vectors.
  let column = -lambda;
  let row = 1;
  for (let k = 0; k < last; k++) {
    pivots[k] = givens(g, 0, column * c[k] + row * v[k], lambda * s[k]);
    const x = g[0];
    const y = g[2];
    const upperColumn = s[k] * (column + row * c[k] * v[k]);
    const upperRow = s[k] * row;
    const lowerColumn = -s[k] * s[k] * v[k] - lambda * c[k];
    ofColumn[k] = x * upperColumn + y * lowerColumn;
    ofRow[k] = x * upperRow + y * c[k];
    column = x * lowerColumn - y * upperColumn;
    row = x * c[k] - y * upperRow;
    mixPair(b, k, 1, x, y);
  }
  pivots[last] = column + row * v[last];

  // The products of the two vectors with the part of z that is known.
  let columnSum = 0;
  let rowSum = 0;
  for (let k = last; k >= 0; k--) {
    b[k] = (b[k] - ofColumn[k] * columnSum - ofRow[k] * rowSum) / (Math.abs(pivots[k]) > floor ? pivots[k] : floor);
    rowSum = v[k] * b[k] + s[k] * (c[k] * v[k] * columnSum + rowSum);
    columnSum = c[k] * b[k] + s[k] * columnSum;
  }
}
