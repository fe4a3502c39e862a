import { abs, complexAt, distance, hypot, isFiniteComplex, setComplexAt } from '../../numeric/complex.ts';
import { type Range, setEntry } from '../../numeric/matrix.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { Corner, DeflationTest } from '../method.ts';
import { entriesOf } from './entries.ts';
import * as moves from './moves.ts';
import { type GeneratorState, superdiagonal } from './state.ts';

/** Makes the usual tolerance 1e-15. */
const SLACK = 4.5;

export const corner = (state: GeneratorState, { last }: Range): Corner => [
  complexAt(state.a, last - 1),
  superdiagonal(state, last - 1),
  complexAt(state.b, last - 1),
  complexAt(state.a, last),
];

/** Only the last row may split off, and only if that moves its root by a negligible share. */
export function measure(state: GeneratorState, block: Range, test: DeflationTest): void {
  const { b } = state;
  const { couplings, thresholds, tolerance } = test;
  const { last } = block;
  for (let k = 0; k < last; k++) {
    const size = hypot(b[2 * k], b[2 * k + 1]);
    couplings[k] = Number.isFinite(size) ? size : Number.MAX_VALUE;
  }
  thresholds.fill(-1, 0, last);
  const [previous, above, , root] = corner(state, block);
  const share = Math.min(1, distance(previous, root) / abs(above)) || 0;
  thresholds[last - 1] = isFiniteComplex(root) ? SLACK * tolerance * abs(root) * share : -1;
  state.settled = couplings[last - 1] <= thresholds[last - 1];
  state.tolerance = tolerance;
}

/** The leading block of A⁻ᴴ is now the inverse adjoint of the leading block of A, so the generators stay valid. */
export function deflate(state: GeneratorState, _block: Range, k: number, recorder: Recorder): void {
  const { dropped } = state;
  if (dropped) {
    const read = entriesOf(state);
    for (let i = 0; i <= k; i++) setEntry(dropped, i, k + 1, read(i, k + 1));
  }
  setComplexAt(state.b, k, [0, 0]);
  state.active = k + 1;
  state.estimate = [0, 0];
  recorder.note(moves.deflation, k);
}
