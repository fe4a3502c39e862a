import { contractionIn, rankingAfter } from '../../src/core/analysis/spectrum/contraction.ts';
import type { Sweep } from '../../src/core/analysis/spectrum/step-function.ts';
import type { Complex } from '../../src/core/numeric/complex.ts';

/** log₁₀ of the contraction that the sweeps after number `from` predict at a position in the block of the last of them. */
export function contractionOf(eigenvalues: Complex[], sweeps: Sweep[], position: number, from = 0): number {
  const { block } = sweeps[sweeps.length - 1];
  return contractionIn(rankingAfter(eigenvalues, sweeps, from, position), position - block.first);
}
