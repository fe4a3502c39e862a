import type { PlacedRotation } from '../../core/analysis/inside/turnover.ts';
import { negate } from '../../core/numeric/complex.ts';
import { isRealRotation } from '../../core/rotations/single.ts';

/**
 * Three real rotations of a turnover, with the same product and smaller angles: a half turn in each of the outer two
 * does nothing but reverse the middle one. Undefined unless both turn by more than a right angle.
 */
export function withoutHalfTurns(turns: PlacedRotation[]): PlacedRotation[] | undefined {
  if (!turns.every(isRealRotation) || turns[0].c[0] >= 0 || turns[2].c[0] >= 0) return undefined;
  return turns.map(({ c, s, offset }, k) => ({ c: k === 1 ? c : negate(c), s: negate(s), offset }));
}
