import { scaleToOrdinarySize } from '../../numeric/scaling.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { rescale } from '../shared/dense/set-up.ts';
import { tridiagonalize } from '../tridiagonal-qr/set-up.ts';
import { climb } from './climb.ts';
import { diagonalForm, formOfDense, normalize, normOf } from './form.ts';
import * as moves from './set-up-moves.ts';
import { adoptForm, isDense, type SemiseparableState } from './state.ts';

/** Returns whether the input is semiseparable as it stands. */
function takeAsItIs(state: SemiseparableState, recorder: Recorder): boolean {
  if (isDense(state)) {
    rescale(state, recorder);
    const form = formOfDense(state.matrix);
    if (!form) return false;
    adoptForm(state, form);
    recorder.note(moves.recognized);
  } else {
    state.exponent = scaleToOrdinarySize(state.v);
    normalize(state);
    state.norm = normOf(state);
    if (state.exponent !== 0) recorder.note(moves.rescaled);
  }
  return true;
}

/** A QR step without shift on the leading block spreads the entry below it over a whole row of the right direction. */
function grow(state: SemiseparableState, recorder: Recorder): void {
  const last = state.grown - 1;
  const link = state.offDiagonal[last];
  state.offDiagonal[last] = 0;
  climb(state, 0, last, link, recorder);
  state.grown++;
  recorder.note(moves.grown, last);
}

/** n stages to tridiagonal form, then one for each further row of the semiseparable block; see `Method.setUp`. */
export function reduceToSemiseparable(state: SemiseparableState, stage: number, recorder: Recorder): number {
  if (stage === 0 && takeAsItIs(state, recorder)) return 1;
  if (stage >= state.size) {
    grow(state, recorder);
  } else if (tridiagonalize(state, stage, recorder) >= 1) {
    adoptForm(state, diagonalForm(state.diagonal.slice()));
    state.grown = 1;
    recorder.note(moves.seeded);
  }
  return (stage + 1) / (2 * state.size - 1);
}

export function leadingBlock({ c, s, v, grown }: SemiseparableState): Problem | undefined {
  if (grown === 0) return undefined;
  const head = (values: Float64Array, length: number): number[] => Array.from(values.subarray(0, length));
  return { kind: 'semiseparable', c: head(c, grown - 1), s: head(s, grown - 1), v: head(v, grown) };
}
