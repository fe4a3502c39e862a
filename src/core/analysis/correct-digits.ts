import { cheapestAssignment } from '../numeric/assignment.ts';
import { abs, type Complex, distance, type Scalar } from '../numeric/complex.ts';
import { refineRoots } from '../numeric/refine-roots.ts';

/** As many as every double holds. */
export const MAX_DIGITS = 15;

export interface RootAccuracy {
  /** The refined root that it is matched with. */
  reference: Complex;
  /** −log₁₀ of the relative error, with the reference's own error bound added: from 0 to MAX_DIGITS, not rounded. */
  digits: number;
  /** Whether that bound sets the figure, as at a multiple root, so that the root may be better than it says. */
  capped: boolean;
}

/** Concave, so that a root that is right never gives up its partner to make room for one that is wrong. */
function mismatch(x: Complex, y: Complex): number {
  const relative = distance(x, y) / Math.max(abs(x), abs(y), Number.MIN_VALUE);
  return Math.sqrt(Number.isFinite(relative) ? relative : 2);
}

/** Measures some or all of a polynomial's roots against the refined ones, one to one. Undefined if refining fails. */
export function correctDigits(coefficients: Scalar[], computed: Complex[]): RootAccuracy[] | undefined {
  const refined = refineRoots(coefficients, computed);
  if (!refined) return undefined;
  const { roots, bounds } = refined;
  return cheapestAssignment(computed.length, roots.length, (i, j) => mismatch(computed[i], roots[j])).map((j, i) => {
    const error = distance(computed[i], roots[j]);
    const relative = error + bounds[j] === 0 ? 0 : (error + bounds[j]) / abs(roots[j]);
    const digits = Math.max(0, Math.min(MAX_DIGITS, -Math.log10(relative)));
    return { reference: roots[j], digits, capped: digits < MAX_DIGITS && bounds[j] > error };
  });
}
