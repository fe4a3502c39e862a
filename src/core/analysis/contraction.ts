import { abs, type Complex, distance, EPS } from '../numeric/complex.ts';
import type { Range } from '../numeric/matrix.ts';

/** A sweep as subspace iteration on a block, with p(λ) = ∏ (λ − μ) / (λ − κ). Without a pole, p is a polynomial. */
export interface Filter {
  block: Range;
  shifts: Complex[];
  pole?: Complex;
}

/** An eigenvalue is known only to rounding, so no shift can be said to lie nearer than that. */
const logDistance = (value: Complex, point: Complex): number =>
  Math.log10(Math.max(distance(value, point), EPS * abs(value), Number.MIN_VALUE));

/** log₁₀ |p(λ)|. */
export const logGain = (eigenvalue: Complex, { shifts, pole }: Filter): number =>
  shifts.reduce((sum, shift) => sum + logDistance(eigenvalue, shift), pole ? -logDistance(eigenvalue, pole) : 0);

/**
 * The contraction r̂ of Theorem 4.1 in Vandebril, Van Barel and Mastronardi's paper on the QH iteration. With p̂ the
 * product of all p so far, and the block's eigenvalues sorted by falling |p̂|, it is |p̂(λₖ₊₁)| / |p̂(λₖ)| after row k.
 *
 * `eigenvalues` are by the row in which they ended. Returns log₁₀ r̂ at each position, after each wanted count of sweeps.
 */
export function contractions(
  eigenvalues: Complex[],
  filters: Filter[],
  counts: number[],
  positions: number[],
): number[][] {
  const gains = new Float64Array(eigenvalues.length);
  const ratios = new Float64Array(eigenvalues.length);
  const wanted = new Set(counts);
  const found = wanted.has(0) ? [positions.map(() => 0)] : [];
  filters.forEach((filter, sweep) => {
    const { first, last } = filter.block;
    for (let row = first; row <= last; row++) gains[row] += logGain(eigenvalues[row], filter);
    const next = filters[sweep + 1]?.block;
    if (!wanted.has(sweep + 1) && next?.first === first && next.last === last) return;
    const sorted = gains
      .slice(first, last + 1)
      .sort()
      .reverse();
    for (let k = first; k < last; k++) ratios[k] = sorted[k - first + 1] - sorted[k - first];
    if (wanted.has(sweep + 1)) found.push(positions.map((k) => ratios[k]));
  });
  return found;
}
