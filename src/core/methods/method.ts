import type { Complex } from '../numeric/complex.ts';
import type { Matrix, Range } from '../numeric/matrix.ts';
import type { Problem } from '../problems/problem.ts';
import type { Shift } from '../trace/frame.ts';
import type { Move, Op } from '../trace/move.ts';
import type { Recorder } from '../trace/recorder.ts';
import type { MethodId, MethodOptions, Options } from './options.ts';

/**
 * A method's state is plain data (numbers, typed arrays, lists and objects), so that checkpoints can copy it. Frozen
 * objects in it are shared, not copied.
 */
export interface MethodState {
  /** The number of eigenvalues to iterate for. It may change during set-up. */
  size: number;
  /** The order of the matrix drawn, if that embeds the one iterated on as its leading block. */
  embeddedSize?: number;
  /** Eigenvalues that the set-up found to be exactly zero, and left out of `size`. */
  zeroRoots?: number;
  /** The problem's eigenvalues are those of the matrix held, times 2^exponent. */
  exponent: number;
  /** What couplings are measured against in plots. */
  norm: number;
  /** The input is S A S⁻¹, up to a scalar, with these exponents of two on the diagonal of S. */
  balancing?: Int32Array;
  /** log₂ of the size of each row of a graded matrix, in the scale of the problem. */
  rowSizes?: number[];
}

export const drawnSize = (state: MethodState): number => state.embeddedSize ?? state.size;

/** The trailing 2 × 2 block of the active block, row by row. */
export type Corner = [a: Complex, b: Complex, c: Complex, d: Complex];

/** What a method fills in for each row k of a block but its last. The block splits there if coupling ≤ threshold. */
export interface DeflationTest {
  /** The size of what joins rows up to k with the rows below. */
  couplings: Float64Array;
  thresholds: Float64Array;
  /** The relative size that counts as negligible. */
  tolerance: number;
  /** Whether many sweeps have passed without a split, so that a strict test should now relax. */
  stagnant: boolean;
  /** Whether nobody will read the couplings, so that any pair of numbers with the same verdict will do. */
  verdictsOnly: boolean;
}

export interface ListingLine {
  text: string;
  indent?: number;
  /** The line is marked in frames of these moves. */
  moves?: string[];
  /** The line is left out of a run whose sweeps have no operation of this kind. */
  needs?: Op;
}

export interface Listing {
  title: string;
  lines: ListingLine[];
}

export const listingLine = (text: string, moves: { name: string }[] = [], indent = 0): ListingLine => ({
  text,
  indent,
  moves: moves.map((move) => move.name),
});

/** A quantity worth plotting over a run. It is read only when someone asks for the plot. */
export interface Diagnostic<State> {
  title: string;
  scale: 'linear' | 'log';
  /** The names of the moves after which it can be read. */
  after: string[];
  /** Undefined if there is nothing to report this time. */
  read(state: State): number | undefined;
}

/** What the page and the docs say of a method. */
export interface MethodInfo {
  id: MethodId;
  title: string;
  /** A word or two, for the legend of a plot. */
  shortTitle: string;
  summary: string;
  /** What `DeflationTest.couplings` holds, for the axis of a plot. */
  coupling: string;
  /** The options that it reads, beyond those of the driver. */
  options: (keyof Options)[];
  /** Whether it has the shift rule `smallest-first`. */
  smallestFirst?: boolean;
  /** Whether it works on a pair of matrices. Its `eigenvalue` may then be infinite, which is no overflow. */
  takesPencils?: boolean;
  /** The method that it is best compared with. */
  reference: MethodId;
  listings: { setup: Listing; sweep: Listing; fallback?: Listing };
}

/** What is known when the shift of a sweep is chosen. */
export interface ShiftContext {
  block: Range;
  corner: Corner;
  /** The number of the sweep, from 1. */
  sweep: number;
  /** Sweeps since the last split. */
  idleSweeps: number;
  /** Whether the options allow a shift or a step that leads nowhere to be replaced. */
  safeguarded: boolean;
  /** Whether the user chose the shift of this one sweep. */
  isChosen: boolean;
}

/** How a method departs from the usual shifts. `shared/shift-policy.ts` decides when each rule is asked. */
export interface ShiftRules<State> {
  /** For a step that forms A − μI: the modulus beyond which a shift would round the matrix away. */
  largest?(state: State): number;
  /** Why this sweep should have no shift, to bring out a split that `measure` cannot see. It becomes `shift.fallback`. */
  hiddenSplit?(state: State, context: ShiftContext): string | undefined;
  /** Whether a shift of zero can leave the matrix as it is, so that an exceptional one should replace it. */
  stallsAtZero?: boolean;
  /** Its own exceptional shift. The `usual` one lies one coupling away from the last diagonal entry. */
  exceptional?(state: State, context: ShiftContext, usual: Complex): Complex;
  /** Turns a shift of any kind into what the sweep can use: a real one, say, or several. */
  adapt?(state: State, context: ShiftContext, shift: Shift): Shift;
  /** Why a sweep with this shift must be of another kind. It becomes `shift.fallback`. */
  fallback?(state: State, context: ShiftContext, shift: Complex): string | undefined;
  /** Why sweeps with this shift cannot make progress, if that is known. It ends a run that has no safeguards. */
  stagnation?(state: State, block: Range, shift: Complex): string | undefined;
}

/** For a method that can lose more than rounding errors. */
export interface AccuracyChecks<State> {
  /** Whether it scales the roots of a polynomial by `rootExponent`, so that the scaling is worth rehearsing. */
  scalesRoots?: boolean;
  /** Whether it can grade a companion matrix in place of balancing it, so that this is worth rehearsing. */
  gradesRows?: boolean;
  /** Asked after the set-up: the message for a problem whose determinant vanishes everywhere, if this is one. */
  singular?(state: State): string | undefined;
  /** Asked after each `measure`, before any split: why the run cannot go on, if it cannot. */
  breakdown?(state: State, block: Range, idleSweeps: number): string | undefined;
  /** For a method with no proof of stability: why these eigenvalues, all of the matrix held, are not to be trusted. */
  verify?(state: State, eigenvalues: Complex[]): string | undefined;
  /** A cheap estimate of the backward error, for a method whose stability rests on an invariant that can decay. */
  drift?(state: State): number;
  /** Something about the finished run that the user should know. */
  remark?(state: State): string | undefined;
}

/** leftᴴ matrices[k] right ≈ triangles[k]. For one matrix, `left` is the same object as `right`. */
export interface Factors {
  /** A, or the A and B of a pencil, after scaling and balancing. */
  matrices: Matrix[];
  /** What the run has made of them. */
  triangles: Matrix[];
  left: Matrix;
  right: Matrix;
}

/** For a method that can multiply its own transformations together, which is far quicker than reading them from frames. */
export interface FactorKeeper<State> {
  /** Asks it of a run that has not started. No entry then goes stale, and nothing else in the run changes. */
  keep(state: State): void;
  /** Asked of a finished run, which must have done all its scaling in stage 0. Undefined if they were not kept. */
  read(state: State): Factors | undefined;
}

/** For a method whose results are not simply those of a complex Schur form. */
export interface ResultReaders<State> {
  /** The eigenvalues of a block of two rows that is final as it stands, such as a real block with a complex pair. */
  pair?(state: State, block: Range): [Complex, Complex] | undefined;
  /** Unit eigenvectors, one to a row, of the matrix held at the end of the set-up, for these of its eigenvalues. */
  eigenvectors?(reduced: State, eigenvalues: Complex[]): Matrix;
  /** For a matrix polynomial that is not held as its first-row companion matrix: a null vector, from a Schur vector. */
  nullVector?(state: State, vector: Float64Array): Float64Array;
  factors?: FactorKeeper<State>;
}

/** What plots and statistics read. None of it changes a run. */
export interface AnalysisReaders<State> {
  diagnostics?: Diagnostic<State>[];
  /** After a stage of the set-up: the leading block that is finished, whose eigenvalues are Ritz values. */
  leadingBlock?(state: State): Problem | undefined;
  /** The op that occurs once for each rotation of a sweep. Default `similarity`. */
  rotationOp?: Op;
  /**
   * For a rational step, the κ of the (A − μI)(A − κI)⁻¹ that the next sweep would apply unless it falls back to QR.
   * `several` if the poles differ from row to row, and undefined for κ = ∞. Given a `position`, it is the κ that acts on
   * the columns up to that one, and `several` only if there is no such κ.
   */
  rationalPole?(state: State, block: Range, position?: number): Complex | 'several' | undefined;
  /** Whether a fallback makes only the last of those poles infinite, and not all of them. */
  fallsBackAtLastRow?: boolean;
  /** Whether a fallback leaves all of them as they are. */
  fallbackKeepsPoles?: boolean;
}

/** All that is particular to a method. The driver in `run/` owns the active block, the shifts and the caps. */
export interface Method<State extends MethodState = MethodState> extends MethodInfo {
  /** Why it does not take this problem, as in "needs real numbers, but entry (1, 2) is 3i", or undefined. Must be cheap. */
  whyUnsuitable(problem: Problem, options: Options): string | undefined;

  /** With `eigenvaluesOnly`, nobody will look at the state, so entries outside the active block may go stale. */
  create(problem: Problem, options: MethodOptions, eigenvaluesOnly: boolean): State;
  /** Draws the state as `create` returns it. */
  start: Move<State>;
  /** Does stage 0, 1, … of the set-up, and returns the share done, 1 after the last. Stages should be about as long as sweeps. */
  setUp(state: State, stage: number, recorder: Recorder): number;

  measure(state: State, block: Range, test: DeflationTest): void;
  /** Splits the block after row k. */
  deflate(state: State, block: Range, k: number, recorder: Recorder): void;
  /** Called after `measure` has found no split in this block. */
  corner(state: State, block: Range): Corner;
  sweep(state: State, block: Range, shift: Shift, recorder: Recorder): void;
  /** The eigenvalue in a row that has split off on both sides. A pencil's infinite one is [Infinity, 0]. */
  eigenvalue(state: State, row: number): Complex;

  shifts?: ShiftRules<State>;
  accuracy?: AccuracyChecks<State>;
  results?: ResultReaders<State>;
  analysis?: AnalysisReaders<State>;
}

/** What a menu needs of a method, and what `auto` chooses by. It holds none of the method's numerical code. */
export type MethodOffer = Pick<
  Method,
  'id' | 'title' | 'shortTitle' | 'summary' | 'options' | 'smallestFirst' | 'takesPencils' | 'whyUnsuitable'
>;
