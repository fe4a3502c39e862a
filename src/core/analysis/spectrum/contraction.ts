import type { Complex } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { functionOf, hasDifferingPoles, isZigzag, logGain, type StepFunction, type Sweep } from './step-function.ts';

// Theorem 4.1 in Vandebril, Van Barel and Mastronardi's paper on the QH iteration. With p̂ the product of the sweeps'
// functions, and the block's eigenvalues sorted by falling |p̂|, the contraction below row k is |p̂(λₖ₊₁)| / |p̂(λₖ)|.
// Eigenvalues are given by the row in which they ended.

export interface Ranked {
  value: Complex;
  /** The row in which it ended. */
  row: number;
  /** log₁₀ |p| there. */
  gain: number;
}

/** The eigenvalues of a block by falling |p|: the order into which p moves them. */
export const rankingOf = (eigenvalues: Complex[], { first, last }: Range, p: StepFunction): Ranked[] =>
  eigenvalues
    .slice(first, last + 1)
    .map((value, i) => ({ value, row: first + i, gain: logGain(value, p) }))
    .sort((a, b) => b.gain - a.gain);

/**
 * The ranking by what the sweeps from number `from` + 1 on apply at a position. A zigzag changes that function from
 * sweep to sweep, so there the order is that of all the sweeps, and one sweep's contraction can exceed 1.
 */
export function rankingAfter(eigenvalues: Complex[], sweeps: Sweep[], from: number, position: number): Ranked[] {
  const { block } = sweeps[sweeps.length - 1];
  const p = functionOf(sweeps.slice(from), position);
  if (!sweeps.some(isZigzag)) return rankingOf(eigenvalues, block, p);
  const settled = rankingOf(eigenvalues, block, functionOf(sweeps, position));
  return settled.map((ranked) => ({ ...ranked, gain: logGain(ranked.value, p) }));
}

/** log₁₀ of the contraction below this place of a ranking. */
export const contractionIn = (ranking: Ranked[], place: number): number =>
  ranking[place + 1].gain - ranking[place].gain;

/** log₁₀ of the predicted contraction at each position, after each wanted count of sweeps. Outside the active block it stays as it was. */
export function contractions(
  eigenvalues: Complex[],
  sweeps: Sweep[],
  counts: number[],
  positions: number[],
): number[][] {
  // All positions share one function, unless poles differ.
  const groups = sweeps.some(hasDifferingPoles) ? positions.map((position) => [position]) : [positions];
  const tables = groups.map((group) => sharedContractions(eigenvalues, sweeps, new Set(counts), group));
  return (tables[0] ?? []).map((_, sample) => tables.flatMap((table) => table[sample]));
}

function sharedContractions(
  eigenvalues: Complex[],
  sweeps: Sweep[],
  counts: Set<number>,
  positions: number[],
): number[][] {
  const gains = new Float64Array(eigenvalues.length);
  const ratios = new Float64Array(eigenvalues.length);
  const found = counts.has(0) ? [positions.map(() => 0)] : [];
  sweeps.forEach((sweep, done) => {
    const { first, last } = sweep.block;
    const p = functionOf([sweep], positions.length === 1 ? positions[0] : first);
    for (let row = first; row <= last; row++) gains[row] += logGain(eigenvalues[row], p);
    const next = sweeps[done + 1]?.block;
    if (!counts.has(done + 1) && next?.first === first && next.last === last) return;
    const sorted = gains
      .slice(first, last + 1)
      .sort()
      .reverse();
    for (let k = first; k < last; k++) ratios[k] = sorted[k - first + 1] - sorted[k - first];
    if (counts.has(done + 1)) found.push(positions.map((k) => ratios[k]));
  });
  return found;
}
