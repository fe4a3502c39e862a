import { newtonEdges } from '../../numeric/newton-polygon.ts';

// All of these take log₂ of the norms of a polynomial's coefficients, lowest degree first, and give logarithms too.

/** The moduli, rising, at which two terms are equally large and none is larger. If there is none, it is 1. */
export function tropicalRoots(logSizes: number[]): number[] {
  const roots = newtonEdges(logSizes.toReversed()).map(({ slope }) => slope);
  return roots.length > 0 ? roots.reverse() : [0];
}

/** The largest term at this modulus. */
export const logTop = (logSizes: number[], logModulus: number): number =>
  logSizes.reduce((top, size, degree) => Math.max(top, size + degree * logModulus), Number.NEGATIVE_INFINITY);

/** Rounding the factor to a power of two may leave the outer terms this many binary digits apart. */
const ROUNDING_SLACK = 3;

/** The modulus at which the lowest and the highest term are equally large, as a power of two where that is near enough. */
export function meanRoot(logSizes: number[]): number {
  const [low, high] = [logSizes.findIndex(Number.isFinite), logSizes.findLastIndex(Number.isFinite)];
  if (low === high) return 0;
  const mean = (logSizes[low] - logSizes[high]) / (high - low);
  return Math.abs(Math.round(mean) - mean) * (high - low) <= ROUNDING_SLACK ? Math.round(mean) + 0 : mean;
}
