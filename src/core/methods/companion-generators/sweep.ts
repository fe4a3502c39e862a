import { abs, complexAt, distance, isZero } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { SLOT } from '../../rotations/rotations.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { arithmeticOf, factor } from './factor.ts';
import * as moves from './moves.ts';
import { copyIterate, type GeneratorState } from './state.ts';
import { updateUnscaled } from './unscaled.ts';

/** `smallest-first` takes the last diagonal entry as its shift once a step moves that by less than this share. */
const STEADY = 0.01;

/** Method 5: without a shift, the next w and the right-hand side for the next z are the cosines of Q. */
function takeCosines({ z, q, nextW, active }: GeneratorState): void {
  for (let i = 0; i < active; i++) {
    // The conjugate of the cosine above; the first row has the identity above it.
    z[2 * i] = i > 0 ? q[SLOT * (i - 1)] : 1;
    z[2 * i + 1] = i > 0 ? -q[SLOT * (i - 1) + 1] : 0;
    nextW[2 * i] = q[SLOT * i];
    nextW[2 * i + 1] = q[SLOT * i + 1];
  }
}

/** One explicit QR step on the generators, in O(n) operations. */
export function sweep(state: GeneratorState, { last }: Range, { value: shift }: Shift, recorder: Recorder): void {
  const { update = 3 } = state.input.options;
  const corner = complexAt(state.a, last);
  state.real &&= shift[1] === 0;
  const { multiplyFirstRow, solve, recombine } = arithmeticOf(state);
  const before = update === 3 ? undefined : copyIterate(state);

  factor(state, shift, (count) => recorder.note(count > 0 ? moves.factorRow : moves.shift, Math.max(0, count - 1)));
  recorder.note(moves.similarity);
  if (update === 3) {
    (isZero(shift) ? takeCosines : multiplyFirstRow)(state);
    solve(state);
  }
  recombine(state, shift);
  if (before && update !== 3) updateUnscaled(update, before, state, shift);

  const moved = complexAt(state.a, last);
  if (distance(moved, corner) < STEADY * abs(moved)) state.estimate = moved;
  state.steps++;
  recorder.note(moves.update, last, update === 3 && isZero(shift) ? 5 : update);
}
