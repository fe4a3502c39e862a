import { abs, type Complex } from '../numeric/complex.ts';

/** An eigenvalue of a polynomial, which may be infinite, as one run found it. */
export interface Finding {
  value: Complex;
  /** Its backward error, with each coefficient measured against its own norm. */
  error: number;
  /** log₂ of the factor by which that run divided the eigenvalues. */
  logScale: number;
}

/** Moduli further apart than this factor belong to different eigenvalues. */
const GAP = 1.01;
/** Zero and infinity count as 2^±EXTREME. */
const EXTREME = 500;

export const worstOf = (list: Finding[]): number => list.reduce((worst, { error }) => Math.max(worst, error), 0);

/** How far the middle value lies from the scale of the run that found it. */
function remoteness(stretch: Finding[]): number {
  const { value, logScale } = stretch[stretch.length >> 1];
  return Math.abs(Math.max(-EXTREME, Math.min(EXTREME, Math.log2(abs(value)))) - logScale);
}

/**
 * Both lists hold all the eigenvalues, by rising modulus. They are cut where both have a gap, so that no eigenvalue is
 * taken twice, and each stretch comes from the more accurate list. Errors below the tolerance count as equal.
 */
export function merge(old: Finding[], fresh: Finding[], tolerance: number): Finding[] {
  const moduliAt = (place: number): number[] => [abs(old[place].value), abs(fresh[place].value)];
  const merged: Finding[] = [];
  for (let end = 1; end <= old.length; end++) {
    if (end < old.length && !(Math.min(...moduliAt(end)) > GAP * Math.max(...moduliAt(end - 1)))) continue;
    const stretches = [old, fresh].map((list) => list.slice(merged.length, end));
    const [oldError, freshError] = stretches.map((stretch) => Math.max(tolerance, worstOf(stretch)));
    const isBetter =
      freshError === oldError ? remoteness(stretches[1]) < remoteness(stretches[0]) : freshError < oldError;
    merged.push(...stretches[Number(isBetter)]);
  }
  return merged;
}
