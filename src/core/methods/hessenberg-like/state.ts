import { abs, add, type Complex, complexAt, type Scalar, setComplexAt, toComplex } from '../../numeric/complex.ts';
import { formatScalar } from '../../numeric/format.ts';
import { copy, entry, type Matrix, type Range, setEntry } from '../../numeric/matrix.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Problem } from '../../problems/problem.ts';
import { rotateRows } from '../../rotations/apply.ts';
import { identityRotations, type Rotations } from '../../rotations/rotations.ts';
import type { Aim } from '../../trace/inner.ts';
import type { Options } from '../options.ts';
import { createDenseState, type DenseState, MAX_POLE_OVER_NORM } from '../shared/dense/state.ts';

/**
 * A = Z + D with Z = Q R Hessenberg-like: Q = G[n−2] ⋯ G[0] is an ascending chain, and `matrix` holds the triangle R.
 *
 *         [  x x x x     d
 *      [  [    x x x  +    d
 *   [  [         x x         d
 *   [              x           d
 */
export interface HessenbergLikeState extends DenseState {
  chain: Rotations;
  /** 1 for each slot of the chain that is drawn. The others hold the identity. */
  inChain: Uint8Array;
  diagonal: Float64Array;
  /** Whether D can ever be nonzero. */
  hasDiagonal: boolean;
  /** The diagonal that the set-up is to reach, and β, in the scale of the problem. */
  poles: Float64Array;
  beta: NonNullable<Options['beta']>;
  /** The QH sweeps so far, which tell the next β of a list. */
  qhSweeps: number;
  /** Whether the input had the structure already. */
  structured: boolean;
  /** Whether the rows are of very different sizes, or were before balancing. */
  graded: boolean;
  /** The rotation being chased. */
  misfit: Rotations;
  /** The rotation that a chase will open with; while it opens, the one on the right of R. */
  opening: Rotations;
  /** Only for pictures: the vector that fixed `opening`. */
  aim: Aim | undefined;
  /** The phase that the last deflation moved round. */
  splitPhase: Complex;
  /** Room for the row that blocks.ts carries down. */
  carried: Float64Array;
}

export function polesOf({ diagonal = 'none' }: Options, size: number): Float64Array {
  const poles = new Float64Array(2 * size);
  if (diagonal === 'none') return poles;
  if ('entries' in diagonal && diagonal.entries.length !== size) {
    throw new InputError(`The diagonal has ${diagonal.entries.length} entries, but the matrix has order ${size}.`);
  }
  for (let i = 0; i < size; i++) {
    setComplexAt(poles, i, toComplex('entries' in diagonal ? diagonal.entries[i] : diagonal.constant));
  }
  return poles;
}

export function createState(problem: Problem, options: Options, eigenvaluesOnly: boolean): HessenbergLikeState {
  const dense = createDenseState(problem, options, eigenvaluesOnly);
  const { size } = dense;
  const poles = polesOf(options, size);
  const { beta = 'last' } = options;
  const state: HessenbergLikeState = {
    ...dense,
    chain: identityRotations(size - 1),
    inChain: new Uint8Array(size - 1),
    diagonal: new Float64Array(2 * size),
    hasDiagonal: poles.some((x) => x !== 0) || typeof beta === 'object',
    poles,
    beta,
    qhSweeps: 0,
    structured: false,
    graded: false,
    misfit: identityRotations(1),
    opening: identityRotations(1),
    aim: undefined,
    splitPhase: [1, 0],
    carried: new Float64Array(2 * size),
  };
  const pole = oversizedPole(state, state.norm);
  if (pole) {
    throw new InputError(
      `${pole}, is over ${MAX_POLE_OVER_NORM} times the norm of the matrix, whose digits would be lost in Z = A − D.`,
    );
  }
  return state;
}

export const inScale = (state: HessenbergLikeState, x: Scalar): Complex => ldexpComplex(toComplex(x), -state.exponent);

const valuesOf = (beta: Extract<Options['beta'], object>): Scalar[] => ('fixed' in beta ? [beta.fixed] : beta.entries);

/** The pole that enters D in the next QH sweep. */
export function enteringPole(state: HessenbergLikeState, block: Range): Complex {
  const { beta, diagonal, qhSweeps } = state;
  if (typeof beta === 'string') return complexAt(diagonal, block[beta]);
  const values = valuesOf(beta);
  return inScale(state, values[qhSweeps % values.length]);
}

/** Names the first pole that is too large for a matrix of this norm, in the scale of the problem. */
export function oversizedPole({ poles, beta, size }: HessenbergLikeState, norm: number): string | undefined {
  const tooLarge = (pole: Complex): boolean => abs(pole) > MAX_POLE_OVER_NORM * norm;
  for (let i = 0; i < size; i++) {
    if (tooLarge(complexAt(poles, i))) return `Entry ${i + 1} of the diagonal, ${formatScalar(complexAt(poles, i))}`;
  }
  const entering = typeof beta === 'object' ? valuesOf(beta).find((x) => tooLarge(toComplex(x))) : undefined;
  return entering === undefined ? undefined : `β, ${formatScalar(entering)}`;
}

/** Q R + D. */
export function multipliedOut({ matrix, chain, diagonal, size }: HessenbergLikeState): Matrix {
  const a = copy(matrix);
  for (let k = 0; k + 1 < size; k++) rotateRows(a, chain, k, k);
  for (let k = 0; k < size; k++) setEntry(a, k, k, add(entry(a, k, k), complexAt(diagonal, k)));
  return a;
}

export const eigenvalue = ({ matrix, diagonal }: HessenbergLikeState, row: number): Complex =>
  add(entry(matrix, row, row), complexAt(diagonal, row));
