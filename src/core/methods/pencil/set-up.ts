import { EPS, isFiniteComplex } from '../../numeric/complex.ts';
import { copy, rowOf, submatrix } from '../../numeric/matrix.ts';
import { certainCount } from '../../problems/backward-error/entrywise.ts';
import { setRotation } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { listedPole, poleOfRatio, type RationalState } from './poles.ts';
import { prepare } from './prepare.ts';
import { rankPivots, rankTolerance } from './rank.ts';
import { clear, rotate } from './rotate.ts';
import * as moves from './set-up-moves.ts';
import { couplingAt, INFINITE, type PencilState, staircaseRoles, TASKS } from './state.ts';
import { sendDown } from './sweeps.ts';

/** Does one stage of a task, and returns whether the task has more. */
type Task = (state: PencilState, stage: number, recorder: Recorder) => boolean;

const scale: Task = (state, _stage, recorder) => {
  if (prepare(state)) recorder.note(moves.scale);
  if (state.kept) state.kept.matrices = [copy(state.a), copy(state.b)];
  if (state.isSingular) recorder.note(moves.singular);
  return false;
};

/**
 * While the leading block of one matrix lacks rank, that many rows of it are made zero, and split off from the block.
 * A stage compresses one column or finishes one row. Waiting for tiny diagonal entries would not do: rounding turns an
 * infinite Jordan block of size k into values near eps^(−1/k).
 */
const staircase: Task = (state, stage, recorder) => {
  const [deficient, other] = staircaseRoles(state);
  const last = state.order - 1;
  if (stage === 0) {
    const leading = { first: 0, last };
    const norm = deficient === 'a' ? state.norm : state.normB;
    state.pivots = rankPivots(submatrix(state[deficient], leading, leading), rankTolerance(state.size) * norm);
    if (state.task === 'zero' && state.pivots.length < state.order) {
      state.zerosLeft ??= certainCount(state.inputs) ?? state.size;
      state.zerosLeft -= state.order - state.pivots.length;
      if (state.zerosLeft < 0) return false;
    }
  }
  const rank = state.pivots.length;
  if (rank === state.order) return false;

  if (stage < rank) {
    for (let k = state.pivots[stage] - 1; k >= stage; k--) {
      setRotation(state.rotation, 0, [0, 0], [1, 0]);
      rotate(state, moves.pivot, k, last, recorder, stage);
      recorder.note(moves.pivot.apply, k);
    }
    for (let i = last; i > stage; i--) clear(state, moves.compress, deficient, i, stage, 0, recorder);
    return true;
  }
  if (stage === rank) {
    for (let i = rank; i <= last; i++) rowOf(state[deficient], i).fill(0, 0, 2 * state.order);
    recorder.note(moves.drop, rank);
  }
  const row = last - (stage - rank);
  for (let j = 0; j < row; j++) clear(state, moves.stair, other, row, j, row, recorder);
  if (row === rank) {
    // The smaller block may lack rank again, so the task starts over.
    state.order = rank;
    state.stage = 0;
  }
  return true;
};

const triangle: Task = (state, column, recorder) => {
  for (let i = state.order - 1; i > column; i--) clear(state, moves.triangulate, 'b', i, column, 0, recorder);
  return column + 2 < state.order;
};

const hessenberg: Task = (state, column, recorder) => {
  const last = state.order - 1;
  for (let i = last; i > column + 1; i--) {
    clear(state, moves.reduce, 'a', i, column, column, recorder);
    clear(state, moves.retriangulate, 'b', i, i - 1, last, recorder);
  }
  return column + 2 < last;
};

const hasPoles = (state: PencilState): state is RationalState => state.poles !== undefined;

/** Places the poles from the bottom up. Those above the one being placed are still infinite, as the reduction left them. */
const poles: Task = (state, stage, recorder) => {
  if (!hasPoles(state)) return false;
  if (stage === 0) {
    state.poles.held = Array.from({ length: state.size - 1 }, () => poleOfRatio(state, INFINITE));
    state.poles.taken = Math.max(0, state.order - 1);
  }
  const target = state.order - 2 - stage;
  if (target < 0) return false;
  // No pole can cross a split.
  let first = target + 1;
  while (first > 0 && couplingAt(state, first - 1) > EPS * state.norm) first--;
  const pole = listedPole(state, target);
  if (!isFiniteComplex(pole.ratio)) state.poles.held[target] = pole;
  else if (first <= target) sendDown(state, pole, first, target, recorder);
  return target > 0;
};

const WORK = { scale, infinite: staircase, zero: staircase, triangle, hessenberg, poles };

/** See `Method.setUp`. How many stages there are depends on the ranks, so the state keeps the place. */
export function setUp(state: PencilState, _stage: number, recorder: Recorder): number {
  if (state.task !== 'done' && !WORK[state.task](state, state.stage++, recorder)) {
    state.task = state.isSingular ? 'done' : TASKS[TASKS.indexOf(state.task) + 1];
    state.stage = 0;
  }
  const isStaircase = state.task === 'infinite' || state.task === 'zero';
  const within = isStaircase ? 1 - (state.order + 1) / (state.size + 1) : state.stage / (state.size + 1);
  return (TASKS.indexOf(state.task) + within) / (TASKS.length - 1);
}
