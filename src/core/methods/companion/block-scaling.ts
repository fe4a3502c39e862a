import { frobeniusNorm, type Matrix } from '../../numeric/matrix.ts';

/** Coefficients within 2^ORDINARY of the leading one are of ordinary size. */
const ORDINARY = 340;

/**
 * The exponent of the power of two by which to divide the eigenvalues of a matrix polynomial, whose coefficients come
 * highest degree first. With `balance`, its first and last nonzero coefficients get about the same norm. Without, it is
 * 0 unless a coefficient is of extreme size.
 */
export function blockExponent(coefficients: Matrix[], balance: boolean): number {
  const leading = Math.log2(frobeniusNorm(coefficients[0]));
  const sizes = coefficients.map((block) => Math.log2(frobeniusNorm(block)) - leading);
  const last = sizes.findLastIndex(Number.isFinite);
  if (last <= 0) return 0;
  const least = sizes.reduce(
    (most, size, k) => (k > 0 ? Math.max(most, Math.ceil((size - ORDINARY) / k)) : most),
    Number.NEGATIVE_INFINITY,
  );
  return Math.max(least, balance || sizes[last] < -2 * ORDINARY ? Math.round(sizes[last] / last) : 0) + 0;
}
