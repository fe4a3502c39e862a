import { abs, complexAt, distance, multiply } from '../../numeric/complex.ts';
import type { Diagnostic } from '../method.ts';
import { rootError } from './backward-error.ts';
import { update } from './moves.ts';
import { type GeneratorState, plusLowRank } from './state.ts';

/** The diagonal is stored, and also follows from the generators. The two drift apart as rounding errors grow. */
function mismatch(state: GeneratorState): number {
  const { a, b, z, w, active } = state;
  let [worst, largest] = [0, abs(complexAt(a, active - 1))];
  for (let i = 0; i < active - 1; i++) {
    const generated = plusLowRank(state, multiply(complexAt(z, i), complexAt(w, i)), i, i);
    worst = Math.max(worst, distance(complexAt(a, i), generated));
    largest = Math.max(largest, abs(complexAt(a, i)), abs(complexAt(b, i)));
  }
  return worst / largest;
}

// A logarithmic axis has no place for zero.
export const diagnostics: Diagnostic<GeneratorState>[] = [
  {
    title: 'Mismatch of diagonal and generators',
    scale: 'log',
    after: [update.name],
    read: (state) => mismatch(state) || undefined,
  },
  {
    title: 'Backward error η of the last diagonal entry',
    scale: 'log',
    after: [update.name],
    read: ({ monic, a, active }) => rootError(monic.coefficients, complexAt(a, active - 1)) || undefined,
  },
];
