import { abs, type Complex, isZero, toComplex } from '../../numeric/complex.ts';
import { horner, polynomialFrom } from '../../numeric/horner.ts';
import { type ProblemOf, withoutLeadingZeros } from '../problem.ts';

/**
 * The least change of each coefficient, relative to itself, that makes x a root, for the x that needs most. Unlike the
 * normwise error, it notices small roots that are lost beside large ones. The values that stand for zero roots are left out.
 */
export function lostRootError(problem: ProblemOf<'polynomial'>, roots: Complex[]): number {
  const coefficients = withoutLeadingZeros(problem.coefficients).map(toComplex);
  const p = polynomialFrom(coefficients.slice(0, coefficients.findLastIndex((a) => !isZero(a)) + 1));
  const errorAt = (x: Complex): number => {
    if (isZero(x)) return 1;
    const { value, magnitude } = horner(p, x, false);
    return value / magnitude;
  };
  const largestFirst = [...roots].sort((x, y) => abs(y) - abs(x));
  return largestFirst.slice(0, p.degree).reduce((worst, x) => Math.max(worst, errorAt(x)), 0);
}
