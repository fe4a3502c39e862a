import { complexAt, conjugate, multiply, phase, setComplexAt } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { cosine, setIdentity, setRotation, sine } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import * as moves from './moves.ts';
import type { LfrState } from './state.ts';

/** What is left of the rotation is a pair of phases, which pass the next rotation and go into D. */
export function deflate(state: LfrState, _block: Range, i: number, recorder: Recorder): void {
  const { q, phases, size } = state;
  const turn = phase(cosine(q, i));
  setIdentity(q, i);
  setComplexAt(phases, i, phase(multiply(complexAt(phases, i), turn)));
  setComplexAt(phases, i + 1, phase(multiply(complexAt(phases, i + 1), conjugate(turn))));
  if (i + 2 < size) setRotation(q, i + 1, cosine(q, i + 1), multiply(sine(q, i + 1), turn));
  recorder.note(moves.deflation, i);
}
