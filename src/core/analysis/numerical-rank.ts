import { generateReflector, reflectRows } from '../numeric/householder.ts';
import { copy, type Matrix } from '../numeric/matrix.ts';
import { countSingularValuesAbove } from '../numeric/singular-values.ts';

/** The ranks worth a short cut: those of the structures, intact or broken. */
const MAX_PIVOTS = 4;

/** Of each column from `firstRow` down, in units of `unit`. Overflow is harmless: it only spoils the choice of pivot. */
function squaredColumnNorms({ data, width }: Matrix, firstRow: number, unit: number): Float64Array {
  const squares = new Float64Array(width);
  for (let row = 2 * firstRow * width; row < data.length; row += 2 * width) {
    for (let j = 0; j < 2 * width; j++) squares[j >> 1] += (data[row + j] / unit) ** 2;
  }
  return squares;
}

/** The rank if a few steps of pivoted QR prove it: what is left is below the tolerance, and what was taken is above. */
function provenLowRank(block: Matrix, tolerance: number): number | undefined {
  const a = copy(block);
  const reflector = new Float64Array(2 * a.height);
  for (let rank = 0; rank <= MAX_PIVOTS; rank++) {
    const squares = squaredColumnNorms(a, rank, tolerance);
    if (squares.reduce((total, square) => total + square, 0) <= 1) {
      const taken = { height: rank, width: a.width, data: a.data.subarray(0, 2 * rank * a.width) };
      return countSingularValuesAbove(taken, tolerance) === rank ? rank : undefined;
    }
    const pivot = squares.indexOf(Math.max(...squares));
    if (generateReflector(reflector, a, rank, pivot)) reflectRows(a, reflector, rank, 0);
  }
  return undefined;
}

/** The number of singular values above the tolerance. */
export function numericalRank(block: Matrix, tolerance: number): number {
  const mayPay = tolerance > 0 && Math.min(block.height, block.width) > MAX_PIVOTS;
  return (mayPay ? provenLowRank(block, tolerance) : undefined) ?? countSingularValuesAbove(block, tolerance);
}
