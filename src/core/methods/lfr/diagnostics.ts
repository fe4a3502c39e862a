import { abs, EPS } from '../../numeric/complex.ts';
import { type Rotations, SLOT, sine } from '../../rotations/rotations.ts';
import type { Diagnostic } from '../method.ts';
import { closeFusion, rejoin } from './moves.ts';
import { factored } from './set-up-moves.ts';
import type { LfrState } from './state.ts';

// K itself can underflow, so everything here is a logarithm.

const logSines = (rotations: Rotations): number[] =>
  Array.from({ length: rotations.length / SLOT }, (_, slot) => Math.log10(abs(sine(rotations, slot))));

/** By Corollary 1 of the paper, K = 1/|det T| is the product of all the sines of L, and no sweep changes it. */
const logK = ({ l }: LfrState): number => logSines(l).reduce((sum, term) => sum + term, 0);

/** Over the rotations that have not been dropped. Remark 4 would split where this is negative. */
function digitsToGo(state: LfrState): number | undefined {
  if (state.chains > 1) return undefined;
  const smallest = logSines(state.q).reduce((least, x) => (x > -Infinity && x < least ? x : least), Infinity);
  return smallest - Math.log10(EPS) - logK(state);
}

const after = [factored, closeFusion, rejoin].map(({ name }) => name);

export const diagnostics: Diagnostic<LfrState>[] = [
  { title: 'log₁₀ K', scale: 'linear', after, read: logK },
  { title: 'log₁₀ (least sine of Q / eps K)', scale: 'linear', after, read: digitsToGo },
];
