import { EPS } from '../../numeric/complex.ts';
import { copy, type Matrix } from '../../numeric/matrix.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { identityRotations } from '../../rotations/rotations.ts';

/** The share of a norm below which a rank decision counts something as zero, in a problem of this order. */
export const rankTolerance = (order: number): number => 10 * order * EPS;

/** The squared length of each column of the block that begins at entry (first, first). */
function columnSquares({ data, width }: Matrix, first: number): Float64Array {
  const squares = new Float64Array(width - first);
  for (let i = first; i < width; i++) {
    for (let j = 0, at = 2 * (i * width + first); j < squares.length; j++, at += 2) {
      squares[j] += data[at] * data[at] + data[at + 1] * data[at + 1];
    }
  }
  return squares;
}

/** Moves a column to the place `first`, in the rows from `first` on. The columns between move one place to the right. */
function bringForward({ data, width }: Matrix, column: number, first: number): void {
  for (let i = first; i < width; i++) {
    const [to, from] = [2 * (i * width + first), 2 * (i * width + column)];
    const [re, im] = [data[from], data[from + 1]];
    data.copyWithin(to + 2, to, from);
    data[to] = re;
    data[to + 1] = im;
  }
}

/**
 * A QR factorization that always takes the longest column next, until what is left is no larger than `small`. Returns
 * the place of each column when it was taken, so their number is the rank. The matrix must be square and of ordinary size.
 */
export function rankPivots(matrix: Matrix, small: number): number[] {
  const rest = copy(matrix);
  const rotation = identityRotations(1);
  const pivots: number[] = [];
  for (let j = 0; j < rest.width; j++) {
    const squares = columnSquares(rest, j);
    if (Math.sqrt(squares.reduce((a, b) => a + b)) <= small) break;
    pivots.push(j + squares.indexOf(Math.max(...squares)));
    bringForward(rest, pivots[j], j);
    for (let i = rest.height - 1; i > j; i--) {
      const at = 2 * (i * rest.width + j);
      if (rest.data[at] !== 0 || rest.data[at + 1] !== 0) eliminateLeftward(rest, rotation, 0, i - 1, j);
    }
  }
  return pivots;
}
