import { abs, complexAt, distance, isZero } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { factor } from './factor.ts';
import * as moves from './moves.ts';
import { copyIterate, type GeneratorState } from './state.ts';
import { updateGenerators } from './update.ts';

/** `smallest-first` takes the last diagonal entry as its shift once a step moves that by less than this share. */
const STEADY = 0.01;

/** One explicit QR step on the generators, in O(n) operations. */
export function sweep(state: GeneratorState, { last }: Range, { value: shift }: Shift, recorder: Recorder): void {
  const { update = 3 } = state.input.options;
  const corner = complexAt(state.a, last);
  state.real &&= shift[1] === 0;
  const before = update === 3 ? undefined : copyIterate(state);

  factor(state, shift, (count) => recorder.note(count > 0 ? moves.factorRow : moves.shift, Math.max(0, count - 1)));
  recorder.note(moves.similarity);
  if (recorder.watched)
    state.beforeUpdate = { factored: copyIterate(state), unfactored: before && copyIterate(before) };
  updateGenerators(state, before, shift);

  const moved = complexAt(state.a, last);
  if (distance(moved, corner) < STEADY * abs(moved)) state.estimate = moved;
  state.steps++;
  recorder.note(moves.update, last, update === 3 && isZero(shift) ? 5 : update);
  state.beforeUpdate = undefined;
}
