import { abs, negate } from '../../numeric/complex.ts';
import { entry, type Range, setEntry } from '../../numeric/matrix.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { cosine, sine } from '../../rotations/rotations.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import * as moves from './moves.ts';
import {
  antipode,
  listedPole,
  type Pair,
  pairOf,
  poleOfRatio,
  type RationalState,
  settle,
  shiftedEntry,
} from './poles.ts';
import { clear, rotate } from './rotate.ts';
import { type HeldPole, type PencilState, pairAt } from './state.ts';

/** The rotation from the left that clears entry (k + 1, k) of y A − x B. */
function aimDown(state: PencilState, pair: Pair, k: number): void {
  generateFrom(state.rotation, 0, shiftedEntry(state, pair, k, k), shiftedEntry(state, pair, k + 1, k));
}

/** The one from the right. */
function aimAcross(state: PencilState, pair: Pair, k: number): void {
  generateFrom(state.rotation, 0, shiftedEntry(state, pair, k + 1, k + 1), negate(shiftedEntry(state, pair, k + 1, k)));
}

/** One single-shift QZ step: the bulge goes from B to A and back, one row lower each time. */
export function qzSweep(state: PencilState, block: Range, shift: Shift, recorder: Recorder): void {
  const { first, last } = block;
  if (state.eigenvaluesOnly) state.reach = block;
  aimDown(state, pairOf(shift.value), first);
  rotate(state, moves.open, first, first, recorder);
  recorder.note(moves.open.apply, first);
  for (let k = first; k < last; k++) {
    clear(state, moves.clearB, 'b', k + 1, k, Math.min(k + 2, last), recorder);
    if (k + 1 < last) clear(state, moves.clearA, 'a', k + 2, k, k, recorder);
  }
}

/** Exchanges the poles in columns k and k + 1. */
function swap(state: RationalState, k: number, recorder: Recorder): void {
  const { rotation, a, b } = state;
  const [upper, lower] = [state.poles.held[k], state.poles.held[k + 1]];
  generateFrom(rotation, 0, ...pairAt(state, k + 2, k + 1));
  const [x, y] = [cosine(rotation, 0), sine(rotation, 0)];
  // Only this choice makes the bulge that is dropped from the other matrix a rounding error of that matrix.
  const usesB = abs(entry(a, k + 1, k)) * abs(y) >= abs(entry(b, k + 1, k)) * abs(x);
  aimAcross(state, [negate(x), negate(y)], k);
  rotate(state, moves.swapRight, k, k + 2, recorder);
  recorder.note(moves.swapRight.apply, k);

  const guide = usesB ? b : a;
  generateFrom(rotation, 0, entry(guide, k + 1, k), entry(guide, k + 2, k));
  rotate(state, moves.swapLeft, k + 1, k, recorder, Number(usesB));
  setEntry(a, k + 2, k, [0, 0]);
  setEntry(b, k + 2, k, [0, 0]);
  settle(state, k, lower);
  settle(state, k + 1, upper);
  recorder.note(moves.swapLeft.apply, k + 1);
}

/** Puts a pole in place of the one in column `first`, and swaps it down to column `target`. */
export function sendDown(
  state: RationalState,
  pole: HeldPole,
  first: number,
  target: number,
  recorder: Recorder,
): void {
  state.poles.entering = pole;
  aimDown(state, pairOf(pole.ratio), first);
  rotate(state, moves.firstPole, first, first, recorder, target);
  settle(state, first, pole);
  recorder.note(moves.firstPole.apply, first);
  for (let k = first; k < target; k++) swap(state, k, recorder);
}

/** One rational QZ step: the shift goes down as a pole, the others move up, and a new one enters at the bottom. */
export function rationalSweep(state: RationalState, block: Range, shift: Shift, recorder: Recorder): void {
  const { first, last } = block;
  if (state.eigenvaluesOnly) state.reach = block;
  sendDown(state, { ...poleOfRatio(state, shift.value), isShift: true }, first, last - 1, recorder);

  const listed = listedPole(state, state.poles.taken++);
  const pole = shift.fallback ? poleOfRatio(state, antipode(state, shift.value)) : listed;
  state.poles.entering = pole;
  aimAcross(state, pairOf(pole.ratio), last - 1);
  rotate(state, moves.lastPole, last - 1, last, recorder);
  settle(state, last - 1, pole);
  recorder.note(moves.lastPole.apply, last - 1);
}
