import { abs, type Complex, divide, isZero, type Scalar, setComplexAt, toComplex } from '../../numeric/complex.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { withoutLeadingZeros } from '../../problems/problem.ts';

/** z = 2^exponent · w turns the polynomial, less its zero roots, into this monic one in w. */
export interface Monic {
  /** All but the leading 1, lowest degree first, with real and imaginary parts alternating. */
  coefficients: Float64Array;
  degree: number;
  exponent: number;
  zeroRoots: number;
}

/** Coefficients within 2^±ORDINARY of the leading one are of ordinary size: a few can be multiplied together. */
const ORDINARY = 340;

/** log₂|x|, also where |x| itself would overflow. */
const log2 = (x: Complex): number => Math.log2(abs(ldexpComplex(x, -1))) + 1;

/**
 * Strips leading zeros and zero roots, and divides by the leading coefficient without overflow. With `balance`, the
 * roots are scaled to a geometric mean near one. Without, they are scaled only if a coefficient is of extreme size.
 */
export function monicOf(given: Scalar[], balance: boolean, chosenExponent?: number): Monic {
  const all = withoutLeadingZeros(given).map(toComplex);
  const degree = all.findLastIndex((x) => !isZero(x));
  const zeroRoots = all.length - 1 - degree;
  const sizes = all.slice(0, degree + 1).map((x) => (abs(x) < 1 ? Math.log2(abs(x)) : log2(x)));

  // Coefficient k is divided by 2^(k · exponent).
  let least = Number.NEGATIVE_INFINITY;
  for (let k = 1; k <= degree; k++) least = Math.max(least, Math.ceil((sizes[k] - sizes[0] - ORDINARY) / k));
  const mean = degree === 0 ? 0 : Math.round((sizes[degree] - sizes[0]) / degree);
  const tiny = sizes[degree] - sizes[0] < -2 * ORDINARY;
  const exponent = chosenExponent ?? Math.max(least, balance || tiny ? mean : 0) + 0;

  const leadingScale = -Math.round(sizes[0]);
  const leading = ldexpComplex(all[0], leadingScale);
  const coefficients = new Float64Array(2 * degree);
  for (let k = 1; k <= degree; k++) {
    setComplexAt(coefficients, degree - k, divide(ldexpComplex(all[k], leadingScale - k * exponent), leading));
  }
  return { coefficients, degree, exponent, zeroRoots };
}
