import type { Complex } from '../../../numeric/complex.ts';
import { entry, frobeniusNorm, type Matrix, type Range } from '../../../numeric/matrix.ts';
import { denseMatrix } from '../../../problems/dense.ts';
import { MAX_DENSE_ORDER } from '../../../problems/limits.ts';
import { needsKind, whyTooLarge } from '../../../problems/objections.ts';
import type { Problem } from '../../../problems/problem.ts';
import type { Rotations } from '../../../rotations/rotations.ts';
import type { MethodState } from '../../method.ts';
import type { MethodOptions } from '../../options.ts';
import { rootSizesOf } from './grading.ts';

/** The state of a method that begins with a dense matrix. */
export interface DenseState extends MethodState {
  matrix: Matrix;
  /** Whether the matrix stands for a polynomial. */
  isCompanion: boolean;
  mayBalance: boolean;
  /** The input is S A S⁻¹, up to a scalar, with these exponents of two on the diagonal of S. */
  balancing: Int32Array;
  /** The vector of the last Householder reflector. */
  reflector: Float64Array;
  eigenvaluesOnly: boolean;
  /** If the factors are kept: the scaled matrix, and P, transposed so that a rotation mixes two contiguous rows. */
  kept?: { a: Matrix; transposedP: Matrix };
}

export interface HessenbergState extends DenseState {
  misfit: Rotations;
}

export function createDenseState(problem: Problem, options: MethodOptions, eigenvaluesOnly: boolean): DenseState {
  const matrix = denseMatrix(problem);
  const size = matrix.height;
  return {
    size,
    exponent: 0,
    norm: frobeniusNorm(matrix),
    matrix,
    isCompanion: problem.kind.endsWith('polynomial'),
    mayBalance: options.balance ?? true,
    balancing: new Int32Array(size),
    rowSizes: options.graded && problem.kind === 'polynomial' ? rootSizesOf(problem) : undefined,
    reflector: new Float64Array(2 * size),
    eigenvaluesOnly,
    kept: undefined,
  };
}

export const whyTooLargeForDense = (problem: Problem): string | undefined =>
  whyTooLarge(problem, MAX_DENSE_ORDER, ', since it forms a dense matrix');

/** The objection of a method that works on one dense matrix. */
export const whyNotDenseMatrix = (problem: Problem): string | undefined =>
  problem.kind === 'pencil' ? needsKind('one matrix', problem) : whyTooLargeForDense(problem);

/** Z = A − D is rounded relative to D, so a pole far larger than A would drown it. */
export const MAX_POLE_OVER_NORM = 100;

/** The rows and columns that a sweep on this block must update. */
export const reachOf = (state: DenseState, block: Range): Range =>
  state.eigenvaluesOnly ? block : { first: 0, last: state.size - 1 };

export const diagonalEntry = ({ matrix }: DenseState, row: number): Complex => entry(matrix, row, row);
