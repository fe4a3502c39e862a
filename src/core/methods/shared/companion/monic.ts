import { divide, isZero, type Scalar, setComplexAt, toComplex } from '../../../numeric/complex.ts';
import { ldexpComplex } from '../../../numeric/scaling.ts';
import { withoutLeadingZeros } from '../../../problems/problem.ts';
import { coefficientSizes, type RootScaling, rootExponent } from './root-scaling.ts';

/** z = 2^exponent · w turns the polynomial, less its zero roots, into this monic one in w. */
export interface Monic {
  /** All but the leading 1, lowest degree first, with real and imaginary parts alternating. */
  coefficients: Float64Array;
  degree: number;
  exponent: number;
  zeroRoots: number;
}

/** Strips leading zeros and zero roots, scales the roots, and divides by the leading coefficient without overflow. */
export function monicOf(given: Scalar[], scaling: RootScaling, chosenExponent?: number): Monic {
  const all = withoutLeadingZeros(given).map(toComplex);
  const degree = all.findLastIndex((x) => !isZero(x));
  const zeroRoots = all.length - 1 - degree;
  const sizes = coefficientSizes({ kind: 'polynomial', coefficients: given });
  const exponent = chosenExponent ?? rootExponent(sizes, scaling);

  const leadingScale = -Math.round(sizes[0]);
  const leading = ldexpComplex(all[0], leadingScale);
  const coefficients = new Float64Array(2 * degree);
  for (let k = 1; k <= degree; k++) {
    setComplexAt(coefficients, degree - k, divide(ldexpComplex(all[k], leadingScale - k * exponent), leading));
  }
  return { coefficients, degree, exponent, zeroRoots };
}
