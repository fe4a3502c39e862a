import { abs, type Complex } from '../../numeric/complex.ts';
import { formatScalar } from '../../numeric/format.ts';
import { vectorNorm } from '../../numeric/scaling.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Problem } from '../../problems/problem.ts';
import { defineMove } from '../../trace/move.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { Options } from '../options.ts';
import { MAX_POLE_OVER_NORM } from '../shared/dense/state.ts';
import { rankPhrase } from './moves.ts';
import { picture, structuredPart } from './picture.ts';
import { flip, flipRotation, leastPeeling, type Planned, peel, roundingLevel } from './plans.ts';
import { activeBlock, createFactoredState, type FactoredState, hasStructure, subtractOnDiagonal } from './state.ts';

export interface PlannedState extends FactoredState {
  /** The rotations of Z, found once so that replaying a frame is quick. */
  plan: Planned[];
}

/** Leaves room for the sum of a few entries. */
const MAX_NORM = 1e307;

export function createShifted(problem: Problem, options: Options, shift: Complex): FactoredState {
  const state = { ...createFactoredState(problem, options), shift };
  if (!(state.norm + abs(shift) + vectorNorm(state.poles) < MAX_NORM)) {
    throw new InputError(
      `The matrix, shift and diagonal must stay below ${MAX_NORM} in norm, or the factors overflow.`,
    );
  }
  return state;
}

export function refuseLargeDiagonal({ poles, norm }: FactoredState): void {
  if (poles.every((part) => Math.abs(part) <= MAX_POLE_OVER_NORM * norm)) return;
  throw new InputError(
    `The diagonal is over ${MAX_POLE_OVER_NORM} times the norm of the matrix, whose digits would be lost in Z = A − D.`,
  );
}

/** Finds the rank of Z = A − D, and the rotations that come out of it on one side. */
export const createPlanned =
  (side: 'left' | 'right') =>
  (...input: Parameters<typeof createShifted>): PlannedState => {
    const state = createShifted(...input);
    refuseLargeDiagonal(state);
    const z = side === 'left' ? activeBlock(state) : flip(activeBlock(state));
    const peeling = leastPeeling(z, 1, roundingLevel(z, state.norm)) ?? peel(z, Math.max(1, state.size - 1), Infinity);
    const { rank = 1, rotations = [] } = peeling ?? {};
    const plan = side === 'left' ? rotations : rotations.map((rotation) => flipRotation(rotation, state.size));
    return { ...state, width: rank, plan };
  };

export const start = defineMove<FactoredState>('start', {
  op: 'start',
  title: 'The input',
  say: ({ state }) =>
    hasStructure(state)
      ? `$A$ = $Z$ + $D$ has order ${state.size}${state.poles.some(Boolean) ? '' : ', with $D$ = 0'}, and $Z$ is ${rankPhrase(state.width)}: its semiseparability rank is $p$ = ${state.width}.`
      : `$A$ = $Z$ + $D$ has order ${state.size}. $Z$ has no rank structure that includes its diagonal, so $p$ = ${state.width}.`,
  draw: ({ state }) => picture(state, { name: 'A', regions: structuredPart(state) }),
});

export const shifted = defineMove<FactoredState>('subtract-shift', {
  op: 'setup',
  title: 'Shift',
  say: ({ state }) =>
    `The shift $μ$ = ${formatScalar(state.shift)} comes off the diagonal. Every picture from here on multiplies out to this matrix.`,
  draw: ({ state }) => picture(state, { name: 'A − μI', regions: structuredPart(state) }),
});

export function subtractShift(state: FactoredState, recorder: Recorder): void {
  subtractOnDiagonal(state.matrix, state.active, () => state.shift);
  state.ranks = { label: 'A − μI', lower: [{ rank: state.width, reach: -1 }] };
  recorder.note(shifted);
}
