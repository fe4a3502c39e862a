import { abs, type Complex, EPS, isZero, type Scalar, toComplex } from '../../numeric/complex.ts';
import { horner, logCoefficient, type Polynomial, polynomialFrom } from '../../numeric/horner.ts';
import { refineRoots } from '../../numeric/refine-roots.ts';
import { MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { withoutLeadingZeros } from '../../problems/problem.ts';
import type { Reference } from './estimate.ts';

/** Beyond this degree, finding all the roots in order to judge a few would take far longer than the run. */
const MAX_DEGREE_REFINED_WHOLE = 1_000;

/** Σ |aₖ| |x|ᵏ / |x p′(x)|: the relative change of the root for a relative change of each coefficient. */
function rootCondition(p: Polynomial, x: Complex): number {
  // No such change moves a zero root.
  if (isZero(x)) return 0;
  const { noise, slope } = horner(p, x, true);
  return noise / ((1 + p.degree / 4) * EPS ** 2) / slope;
}

/** Some root is within n |p / p′| of any point, and some root within |p / a₀|^(1/n). */
function inclusionRadius(p: Polynomial, x: Complex): number {
  const fromValue = (log: number): number => 2 * 2 ** ((log - logCoefficient(p, 0)) / p.degree);
  if (isZero(x)) return fromValue(logCoefficient(p, p.degree));
  const { value, slope, noise, exponent } = horner(p, x, true);
  const leastSlope = Math.max(0, slope - p.degree * noise);
  return Math.min(p.degree * ((value + noise) / leastSlope) * abs(x), fromValue(Math.log2(value + noise) + exponent));
}

/** All the roots, refined in double-double from those found; failing that, those found, each with a disc of its own. */
export function rootReferences(coefficients: Scalar[], found: Complex[]): Reference[] {
  const p = polynomialFrom(withoutLeadingZeros(coefficients).map(toComplex));
  const affordable = p.degree <= Math.min(MAX_STRUCTURED_ORDER, Math.max(MAX_DEGREE_REFINED_WHOLE, 4 * found.length));
  const refined = affordable ? refineRoots(coefficients, found) : undefined;
  return (refined?.roots ?? found).map((value, k) => ({
    value,
    bound: refined && Number.isFinite(refined.bounds[k]) ? refined.bounds[k] : inclusionRadius(p, value),
    condition: rootCondition(p, value),
  }));
}
