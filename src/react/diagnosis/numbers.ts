import { abs, type Complex, distance } from '../../core/numeric/complex.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import { withoutNoise } from '../../core/numeric/noise.ts';

const USUAL_DIGITS = 4;
const MOST_DIGITS = 12;

/** Writes numbers near these two with enough digits to tell the two apart, and with no part that is too small to matter. */
export function writerFor([a, b]: [Complex, Complex]): (value: Complex) => string {
  const size = Math.max(abs(a), abs(b));
  const needed = Math.ceil(Math.log10(size / distance(a, b))) + 2;
  const digits = Math.min(MOST_DIGITS, Math.max(USUAL_DIGITS, needed || 0));
  return (value) => formatScalar(withoutNoise(value, 10 ** -digits, size * 10 ** -MOST_DIGITS), digits);
}

export const formatAlone = (value: Complex): string =>
  formatScalar(withoutNoise(value, 10 ** -USUAL_DIGITS), USUAL_DIGITS);
