/** A size this many powers of ten below the largest is a rounding error, and fades no further. */
export const DECADES = 16;

/** From here on, what couples two rows counts as nearly gone. */
export const NEARLY_GONE = 6;

/** How many powers of ten a share lies below 1. Whole numbers let marks of one strength share a path. */
export const decadesBelow = (share: number): number =>
  share >= 0 ? Math.max(0, Math.min(DECADES, Math.round(-Math.log10(share)))) : 0;

/** A small mark is paler, and also thinner or smaller, so that paleness is not the only cue. */
export function fading(decades: number): { opacity: number | undefined; scale: number } {
  const strength = 1 - decades / DECADES;
  return {
    opacity: decades > 0 ? Math.round(24 + 76 * strength ** 2.5) / 100 : undefined,
    scale: 0.4 + 0.6 * strength ** 1.5,
  };
}
