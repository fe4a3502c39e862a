import { complexAt, negate, scale, setComplexAt, subtract } from '../../numeric/complex.ts';
import {
  copy,
  difference,
  entry,
  frobeniusNorm,
  fromRows,
  identity,
  ldexpMatrix,
  type Matrix,
  tabulate,
  zeros,
} from '../../numeric/matrix.ts';
import { denseMatrix } from '../../problems/dense.ts';
import { InputError } from '../../problems/input-error.ts';
import { orderOf, type Problem, type ProblemOf } from '../../problems/problem.ts';
import { rotateRowsBack } from '../../rotations/apply.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { identityRotations, SLOT, setRotation } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { Options } from '../options.ts';
import { monicOf } from '../shared/companion/monic.ts';
import { blockSizes, rootExponent } from '../shared/companion/root-scaling.ts';
import { reduceColumn } from './chase.ts';
import * as moves from './moves.ts';
import { chainBase, type GivensWeightState, type PolynomialProblem } from './state.ts';
import { identityPlus } from './weight-form.ts';

export function createState(given: Problem, options: Options): GivensWeightState {
  const problem = given as PolynomialProblem;
  // Refuses a singular leading coefficient, before the first frame.
  if (problem.kind === 'matrix-polynomial') denseMatrix(problem);
  return {
    input: Object.freeze({ problem, options }),
    size: orderOf(problem),
    exponent: 0,
    norm: 1,
    rank: problem.kind === 'polynomial' ? 1 : problem.coefficients[0].length,
    coefficients: [],
    q: identityRotations(0),
    chains: 0,
    firstSlots: new Int32Array(0),
    triangles: { r: identityPlus(zeros(0), zeros(0)) },
    misfit: identityRotations(1),
    inverse: identityRotations(1),
    misfitId: 'misfit',
    queue: [],
    sweepsSinceRestoration: 0,
    widthBefore: 0,
    skippedRestorations: 0,
  };
}

function scalarCoefficients(state: GivensWeightState, problem: ProblemOf<'polynomial'>): Matrix[] {
  const { options } = state.input;
  const { coefficients, degree, exponent, zeroRoots } = monicOf(problem.coefficients, options, options.scaleExponent);
  Object.assign(state, { size: degree, embeddedSize: degree || state.size, exponent, zeroRoots });
  return Array.from({ length: degree + 1 }, (_, k) =>
    tabulate(1, 1, () => (k < degree ? complexAt(coefficients, k) : 1)),
  );
}

/** Scaled, and multiplied by the unitary matrix that makes the leading one triangular. */
function blockCoefficients(state: GivensWeightState, problem: ProblemOf<'matrix-polynomial'>): Matrix[] {
  const { options } = state.input;
  const given = problem.coefficients.map(fromRows);
  state.exponent = options.scaleExponent ?? rootExponent(blockSizes(given), options);
  const common = Math.round(Math.log2(frobeniusNorm(given[0]) / Math.sqrt(state.rank)));
  const [leading, ...others] = given.map((block, k) => ldexpMatrix(block, -common - k * state.exponent));
  for (let j = 0; j < state.rank - 1; j++) {
    for (let i = state.rank - 2; i >= j; i--) {
      eliminateLeftward(leading, state.misfit, 0, i, j);
      for (const block of others) rotateRowsBack(block, state.misfit, 0, i);
    }
  }
  return [leading, ...others].reverse();
}

/** Q is the cyclic shift by p, as p chains of swaps, but for the rotations that make the lowest coefficient triangular. */
function factor(state: GivensWeightState): void {
  const { coefficients, rank, size } = state;
  const degree = coefficients.length - 1;
  state.chains = rank;
  state.firstSlots = Int32Array.from({ length: rank }, (_, chain) => chain);
  state.q = identityRotations(rank * (size - 1));
  for (let slot = 0; slot < rank * (size - 1); slot++) setRotation(state.q, slot, [0, 0], [1, 0]);
  const sign = (size - rank) % 2 === 0 ? -1 : 1;
  const corner = tabulate(rank, rank, (i, j) => scale(entry(coefficients[0], i, j), sign));
  for (let j = 0; j < rank - 1; j++) {
    for (let i = rank - 2; i >= j; i--)
      eliminateLeftward(corner, state.q, chainBase(state, i - j) + size - rank + i, i, j);
  }

  const lastBlock = (block: Matrix): Matrix =>
    tabulate(size, rank, (i, j) => (i < size - rank ? 0 : entry(block, i - size + rank, j)));
  const u = tabulate(size, rank, (i, j) =>
    i < size - rank
      ? negate(entry(coefficients[1 + Math.floor(i / rank)], i % rank, j))
      : subtract(entry(corner, i % rank, j), [Number(i % rank === j), 0]),
  );
  const v = lastBlock(identity(rank));
  const excess = difference(coefficients[degree], identity(rank));
  const t = frobeniusNorm(excess) > 0 ? identityPlus(lastBlock(excess), copy(v)) : undefined;
  // 1 + (x − 1) would round a tiny pivot to zero.
  for (let i = 0; t && i < rank; i++) setComplexAt(t.diagonal, size - rank + i, entry(coefficients[degree], i, i));
  state.triangles = { r: identityPlus(u, v), t };
}

/** Stage 0 factors; for p > 1, each later one makes a column Hessenberg. */
export function setUp(state: GivensWeightState, stage: number, recorder: Recorder): number {
  if (stage === 0) {
    const { problem } = state.input;
    state.coefficients = Object.freeze(
      problem.kind === 'polynomial' ? scalarCoefficients(state, problem) : blockCoefficients(state, problem),
    );
    if (!state.coefficients.every((block) => frobeniusNorm(block) < 1e150)) {
      throw new InputError(
        `With β = 2^${state.exponent} the coefficients are too large. Choose a larger β, whose exponent is the option scaleExponent.`,
      );
    }
    if (state.size === 0) return 1;
    factor(state);
    recorder.note(moves.factored);
  } else {
    reduceColumn(state, stage - 1, recorder);
  }
  if (state.rank > 1 && stage < state.size - 2) return stage / (state.size - 2);
  state.chains = 1;
  state.q = state.q.slice(0, SLOT * (state.size - 1));
  return 1;
}
