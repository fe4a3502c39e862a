import { adjoint, type Matrix } from '../numeric/matrix.ts';
import { seededRandom } from '../numeric/random.ts';
import type { Side } from './corners.ts';
import { numericalRank } from './numerical-rank.ts';

function lowerCorner({ data, height, width }: Matrix, row: number, column: number): Matrix {
  const stride = 2 * (column + 1);
  const block = new Float64Array((height - row) * stride);
  for (let i = row; i < height; i++)
    block.set(data.subarray(2 * i * width, 2 * i * width + stride), (i - row) * stride);
  return { height: height - row, width: column + 1, data: block };
}

/** A scan in reading order can creep along a region of equal ranks, settling one cell at a time. */
function shuffledCells(count: number): number[] {
  const random = seededRandom(1);
  const cells = Array.from({ length: count }, (_, cell) => cell);
  for (let k = count - 1; k > 0; k--) {
    const other = Math.floor(random.uniform() * (k + 1));
    [cells[k], cells[other]] = [cells[other], cells[k]];
  }
  return cells;
}

/**
 * Singular values interlace, so one more row or column raises a rank by 0 or 1. Each rank computed therefore bounds all
 * the others. Taking the least certain cell next settles a structured matrix with O(n) ranks instead of n².
 */
function lowerRanks(a: Matrix, tolerance: number): Int32Array {
  const size = a.height;
  const least = new Int32Array(size * size);
  const most = least.map((_, cell) => Math.min(size - Math.floor(cell / size), (cell % size) + 1));
  const doubt = (cell: number): number => most[cell] - least[cell];
  // Each pass settles at least the cell that it computes.
  for (let open = shuffledCells(size * size); open.length > 0; open = open.filter((cell) => doubt(cell) > 0)) {
    const probe = open.reduce((best, cell) => (doubt(cell) > doubt(best) ? cell : best));
    const [row, column] = [Math.floor(probe / size), probe % size];
    const rank = numericalRank(lowerCorner(a, row, column), tolerance);
    for (const cell of open) {
      const extraRows = row - Math.floor(cell / size);
      const extraColumns = (cell % size) - column;
      least[cell] = Math.max(least[cell], rank + Math.min(0, extraRows) + Math.min(0, extraColumns));
      most[cell] = Math.min(most[cell], rank + Math.max(0, extraRows) + Math.max(0, extraColumns));
    }
  }
  return least;
}

/** The numerical rank of the corner block at every cell of a square matrix, row by row. */
export function rankMap(a: Matrix, side: Side, tolerance: number): Int32Array {
  if (side === 'lower') return lowerRanks(a, tolerance);
  const size = a.height;
  return lowerRanks(adjoint(a), tolerance).map(
    (_, cell, ranks) => ranks[(cell % size) * size + Math.floor(cell / size)],
  );
}
