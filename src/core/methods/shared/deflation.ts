import { abs, hypot } from '../../numeric/complex.ts';
import { entry, type Matrix, type Range } from '../../numeric/matrix.ts';
import { type Rotations, SLOT } from '../../rotations/rotations.ts';
import type { Corner, DeflationTest, MethodState } from '../method.ts';
import type { DenseState } from './dense/state.ts';

/** Below this share of the norm, products of two entries underflow and a sweep stops making progress. */
export const UNDERFLOW = 1e-100;

/** Each subdiagonal entry against its neighbours on the diagonal, which spares the small eigenvalues of graded matrices. */
export function measureAgainstNeighbours(
  modulus: (i: number, j: number) => number,
  norm: number,
  { first, last }: Range,
  test: DeflationTest,
): void {
  const floor = norm * (test.stagnant ? test.tolerance : UNDERFLOW);
  for (let k = first; k < last; k++) {
    const neighbours = modulus(k, k) + modulus(k + 1, k + 1);
    test.couplings[k] = modulus(k + 1, k);
    test.thresholds[k] = Math.max(test.tolerance * neighbours, floor);
  }
}

export function measureSubdiagonal({ matrix, norm }: DenseState, block: Range, test: DeflationTest): void {
  measureAgainstNeighbours((i, j) => abs(entry(matrix, i, j)), norm, block, test);
}

/** A row's size is only an estimate, so a split may drop this many of its rounding errors. */
const ROW_MARGIN = 8;

/** Lowers the thresholds of a graded matrix, so that a split drops no more of a row than rounding does. */
export function tightenForGrading(
  { rowSizes, exponent }: MethodState,
  { first, last }: Range,
  test: DeflationTest,
): void {
  for (let k = first; rowSizes && k < last; k++) {
    test.thresholds[k] = Math.min(test.thresholds[k], ROW_MARGIN * test.tolerance * 2 ** (rowSizes[k + 1] - exponent));
  }
}

/** The norm of each A(k + 1…, …k) within a block of a dense matrix. */
export function measureLowerBlocks(matrix: Matrix, { first, last }: Range, couplings: Float64Array): void {
  couplings.fill(0, first, last);
  for (let i = first + 1; i <= last; i++) {
    let rowNorm = 0;
    for (let k = first; k < i; k++) {
      rowNorm = hypot(rowNorm, abs(entry(matrix, i, k)));
      couplings[k] = hypot(couplings[k], rowNorm);
    }
  }
}

export const hessenbergCorner = ({ matrix }: DenseState, { last }: Range): Corner => [
  entry(matrix, last - 1, last - 1),
  entry(matrix, last - 1, last),
  entry(matrix, last, last - 1),
  entry(matrix, last, last),
];

/** A subdiagonal entry is a sine of the chain Q times at most the norm, so the sines alone decide. */
export function measureSines(q: Rotations, { first, last }: Range, test: DeflationTest): void {
  for (let i = first; i < last; i++) test.couplings[i] = hypot(q[SLOT * i + 2], q[SLOT * i + 3]);
  test.thresholds.fill(test.tolerance, first, last);
}
