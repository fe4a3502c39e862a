import { type Complex, complexAt, conjugate, negate, phase, subtract, toComplex } from '../../numeric/complex.ts';
import { entry, fromRows, identity, tabulate, zeros } from '../../numeric/matrix.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { denseMatrix, denseUnitary } from '../../problems/dense.ts';
import { orderOf, type Problem, type ProblemOf } from '../../problems/problem.ts';
import { emptyCarry } from '../../rotations/cross-chains.ts';
import { identityRotations, SLOT } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { MethodOptions } from '../options.ts';
import { monicOf } from '../shared/companion/monic.ts';
import { blockSizes, rootExponent } from '../shared/companion/root-scaling.ts';
import { bandRow, denseUnitaryPart } from './band.ts';
import { reduceColumn } from './chase.ts';
import { embed, inGenericBasis, subdiagonalsOf, withOrthonormalY } from './embedding.ts';
import { factorBanded, factorCompanion, resetQ } from './factor.ts';
import * as moves from './set-up-moves.ts';
import type { LfrState, LowRankForm } from './state.ts';
import { cyclicShift, type UnitaryPart, writtenOut } from './unitary-part.ts';

export function createState(problem: Problem, options: MethodOptions, eigenvaluesOnly: boolean): LfrState {
  const none = new Float64Array(0);
  const size = orderOf(problem);
  const rank =
    problem.kind === 'unitary-plus-low-rank'
      ? problem.x[0].length
      : problem.kind === 'matrix-polynomial'
        ? problem.coefficients[0].length
        : 1;
  return {
    input: Object.freeze({ problem }),
    size,
    rank: Math.min(rank, size),
    exponent: 0,
    norm: 1,
    scaling: { balance: options.balance, scalingShare: options.scalingShare },
    groupTurnovers: options.groupTurnovers ?? false,
    storesZ: options.z !== 'implicit' && !eigenvaluesOnly,
    l: none,
    r: none,
    q: none,
    chains: 0,
    firstSlots: new Int32Array(0),
    phases: none,
    t: zeros(0),
    zAdjoint: zeros(0),
    misfit: identityRotations(1),
    carry: emptyCarry(),
    inverse: identityRotations(1),
    index: 0,
    away: -1,
    task: 'prepare',
    reached: 0,
    queue: [],
    serial: 0,
    travelling: 0,
  };
}

function setUpPolynomial(state: LfrState, { coefficients: given }: ProblemOf<'polynomial'>, recorder: Recorder): void {
  const { coefficients, degree, exponent, zeroRoots } = monicOf(given, state.scaling);
  Object.assign(state, { size: degree, embeddedSize: degree === 0 ? state.size : degree + 1, exponent, zeroRoots });
  if (degree === 0) return;
  state.form = {
    x: tabulate(degree + 1, 1, (i) => (i < degree ? negate(complexAt(coefficients, i)) : -1)),
    y: tabulate(degree + 1, 1, (i) => Number(i === degree - 1)),
  };
  recorder.note(moves.embedding);
  factorCompanion(state, state.form);
  state.form = undefined;
  recorder.note(moves.factored);
}

/** X and Y, with the coefficients in the first block row, which is the more accurate layout for k > 1. */
function blockCompanion(state: LfrState, problem: ProblemOf<'matrix-polynomial'>): LowRankForm {
  const { rank, size } = state;
  const [leading, ...others] = problem.coefficients;
  // Each block of that row is the companion matrix of a polynomial of degree one.
  const blocks = others.map((block) => denseMatrix({ ...problem, coefficients: [leading, block] }));
  state.exponent = rootExponent(blockSizes([identity(rank), ...blocks]), state.scaling);
  state.balancing = Int32Array.from({ length: size }, (_, i) => -Math.floor(i / rank) * state.exponent);
  const top = (i: number, j: number): Complex =>
    ldexpComplex(entry(blocks[Math.floor(j / rank)], i, j % rank), -(Math.floor(j / rank) + 1) * state.exponent);
  return {
    x: tabulate(size, rank, (i, j) => Number(i === j)),
    y: tabulate(size, rank, (j, i) => conjugate(subtract(top(i, j), [Number(j === size - rank + i), 0]))),
  };
}

function factor(state: LfrState, u: UnitaryPart, form: LowRankForm, subdiagonals: number, recorder: Recorder): void {
  const embedded = embed(u, inGenericBasis(withOrthonormalY(form)));
  state.embeddedSize = state.size + state.rank;
  state.form = embedded;
  recorder.note(moves.embedding);
  factorBanded(state, embedded, subdiagonals);
  state.form = undefined;
  recorder.note(moves.factored);
  state.task = 'reduce';
  state.reached = 0;
}

function prepare(
  state: LfrState,
  problem: ProblemOf<'matrix-polynomial' | 'unitary-plus-low-rank'>,
  recorder: Recorder,
): void {
  if (problem.kind === 'unitary-plus-low-rank' && 'diagonal' in problem.unitary) {
    resetQ(state, Math.min(state.rank, state.size - 1));
    state.firstSlots.fill(state.size);
    state.phases.set(problem.unitary.diagonal.flatMap((x) => phase(toComplex(x))));
    state.form = { x: fromRows(problem.x), y: fromRows(problem.y) };
    state.task = 'band';
    return;
  }
  const [u, form] =
    problem.kind === 'matrix-polynomial'
      ? [cyclicShift(state.size, state.rank), blockCompanion(state, problem)]
      : [writtenOut(denseUnitary(problem)), { x: fromRows(problem.x), y: fromRows(problem.y) }];
  factor(state, u, form, subdiagonalsOf(u, form), recorder);
}

/** A stage is the first LFR form, or one row or column of a reduction by turnovers. No dense reduction is ever made. */
export function setUp(state: LfrState, _stage: number, recorder: Recorder): number {
  const { problem } = state.input;
  const { size, form } = state;
  if (problem.kind === 'polynomial') {
    setUpPolynomial(state, problem, recorder);
    return 1;
  }
  if (state.task === 'prepare') {
    prepare(state, problem as ProblemOf<'matrix-polynomial' | 'unitary-plus-low-rank'>, recorder);
    return 0;
  }
  if (form) {
    if (state.reached < size - 1) bandRow(state, form, size - 2 - state.reached++, recorder);
    else factor(state, writtenOut(denseUnitaryPart(state)), form, state.rank, recorder);
    return state.reached / size / 3;
  }
  if (state.chains > 1 && state.reached < size - 2) {
    reduceColumn(state, state.reached++, recorder);
    return (1 + (2 * state.reached) / size) / 3;
  }
  state.chains = 1;
  state.q = state.q.slice(0, SLOT * (size - 1));
  return 1;
}
