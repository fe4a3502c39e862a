import { abs, type Complex, divide, EPS } from '../../numeric/complex.ts';
import { entry, frobeniusNorm, type Matrix, type Range } from '../../numeric/matrix.ts';
import { coefficientsOf, pencilOf } from '../../problems/pencil.ts';
import type { Problem } from '../../problems/problem.ts';
import { identityRotations, type Rotations } from '../../rotations/rotations.ts';
import type { Pole } from '../../trace/expression.ts';
import type { MethodState } from '../method.ts';
import type { MethodOptions } from '../options.ts';

export type MatrixName = 'a' | 'b';

export const INFINITE: Complex = [Number.POSITIVE_INFINITY, 0];

/** `ratio` is the pole in the scale of the pencil held, or INFINITE. */
export interface HeldPole extends Omit<Pole, 'column'> {
  ratio: Complex;
}

export interface Poles {
  /** The user's list, which repeats. */
  list: Pole['value'][];
  /** How many entries of the list have been used. */
  taken: number;
  /** One for each column but the last, from the end of the reduction on. */
  held: HeldPole[];
  /** The pole that the present rotation brings in. */
  entering?: HeldPole;
}

/** The parts of the set-up, in their order. */
export const TASKS = ['scale', 'infinite', 'zero', 'triangle', 'hessenberg', 'poles', 'done'] as const;

export interface PencilState extends MethodState {
  a: Matrix;
  b: Matrix;
  /** `norm` is that of A. A zero matrix counts as having norm 1. */
  normB: number;
  source: 'pencil' | 'matrix' | 'polynomial';
  /** Of a polynomial, lowest degree first. Once it is scaled, they are the blocks of its companion pencil. */
  coefficients: readonly Matrix[];
  /** log₂ of the norms of the coefficients, or of A and B, after balancing. */
  logSizes: number[];
  /** log₂ of the factor g by which a polynomial's eigenvalues are divided. */
  logScale: number;
  /** Balancing multiplies entry (i, j) of A and B, or of each coefficient, by 2^(rowExponents[i] + columnExponents[j]). */
  rowExponents: Int32Array;
  columnExponents: Int32Array;
  scaling: Pick<MethodOptions, 'balance' | 'logScale'>;
  isSingular: boolean;
  /** The coefficients, or A and B, before any scaling or rounding. */
  inputs: readonly Matrix[];
  /** How many more zeros the staircase may take out. Beyond that it would turn small eigenvalues into false zeros. */
  zerosLeft?: number;

  task: (typeof TASKS)[number];
  /** How many stages of the task are done. */
  stage: number;
  /** The order of the leading block, which has neither infinite nor zero eigenvalues once they are taken out. */
  order: number;
  /** The columns that a rank decision took, in turn. There are as many as the rank. */
  pivots: number[];

  rotation: Rotations;
  /** The rows and columns that a rotation must update. */
  reach: Range;
  eigenvaluesOnly: boolean;
  /** Only rational QZ has them. */
  poles?: Poles;
  /** If the factors are kept: the scaled pencil, and Q and Z, transposed so that a rotation mixes two contiguous rows. */
  kept?: { matrices: Matrix[]; left: Matrix; right: Matrix };
}

export const normOf = (matrix: Matrix): number => frobeniusNorm(matrix) || 1;

export function createState(problem: Problem, options: MethodOptions, eigenvaluesOnly: boolean): PencilState {
  const { a, b } = pencilOf(problem);
  const isPolynomial = problem.kind === 'polynomial' || problem.kind === 'matrix-polynomial';
  const coefficients = Object.freeze(isPolynomial ? coefficientsOf(problem).reverse() : []);
  const size = a.height;
  const block = coefficients[0]?.height ?? size;
  return {
    size,
    exponent: 0,
    norm: normOf(a),
    normB: normOf(b),
    a,
    b,
    source: isPolynomial ? 'polynomial' : problem.kind === 'pencil' ? 'pencil' : 'matrix',
    coefficients,
    logSizes: [],
    logScale: 0,
    rowExponents: new Int32Array(block),
    columnExponents: new Int32Array(block),
    scaling: { balance: options.balance, logScale: options.logScale },
    isSingular: false,
    inputs: [],
    task: 'scale',
    stage: 0,
    order: size,
    pivots: [],
    rotation: identityRotations(1),
    reach: { first: 0, last: size - 1 },
    eigenvaluesOnly,
  };
}

export const isPencilState = (state: MethodState): state is PencilState => 'normB' in state;

export const pairAt = ({ a, b }: PencilState, i: number, j: number): [Complex, Complex] => [
  entry(a, i, j),
  entry(b, i, j),
];

/** The size of an ordinary eigenvalue of the pencil held. */
export const unitOf = ({ norm, normB }: PencilState): number => norm / normB;

const isInfiniteAt = ({ b, normB }: PencilState, row: number): boolean => abs(entry(b, row, row)) <= EPS * normB;

export const eigenvalueAt = (state: PencilState, row: number): Complex =>
  isInfiniteAt(state, row) ? INFINITE : divide(...pairAt(state, row, row));

/** The larger of the two entries below the diagonal in column k, with B's brought to the scale of A. */
export const couplingAt = (state: PencilState, k: number): number =>
  Math.max(abs(entry(state.a, k + 1, k)), abs(entry(state.b, k + 1, k)) * unitOf(state));

/** The matrix whose null space the staircase is taking out, and the other one. */
export const staircaseRoles = ({ task }: PencilState): [MatrixName, MatrixName] =>
  task === 'infinite' ? ['b', 'a'] : ['a', 'b'];
