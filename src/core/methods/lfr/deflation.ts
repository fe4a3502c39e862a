import { complexAt, conjugate, hypot, multiply, phase, setComplexAt } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { cosine, SLOT, setIdentity, setRotation, sine } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { DeflationTest } from '../method.ts';
import * as moves from './moves.ts';
import type { LfrState } from './state.ts';

/** A subdiagonal entry of A is a sine of Q times at most ‖A‖, so the sines alone decide. */
export function measureSines({ q }: LfrState, { first, last }: Range, test: DeflationTest): void {
  for (let i = first; i < last; i++) test.couplings[i] = hypot(q[SLOT * i + 2], q[SLOT * i + 3]);
  test.thresholds.fill(test.tolerance, first, last);
}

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
