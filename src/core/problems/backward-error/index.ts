import { abs, type Complex, isFiniteComplex, isZero, type Scalar, toComplex } from '../../numeric/complex.ts';
import { horner, logCoefficient, polynomialFrom } from '../../numeric/horner.ts';
import { frobeniusNorm } from '../../numeric/matrix.ts';
import { denseMatrix } from '../dense.ts';
import { coefficientsOf, pencilOf } from '../pencil.ts';
import { type Problem, withoutLeadingZeros } from '../problem.ts';
import { coefficientError } from './coefficient-error.ts';
import { type Effort, matrixError, matrixPolynomialError, pencilError } from './matrix-polynomial.ts';
import { errorOnCircle } from './on-circle.ts';

/** Above the first a result must give its backward error, and above the second it has not converged. */
export const REMARKABLE_ERROR = 1e-10;
export const UNACCEPTABLE_ERROR = 1e-5;

/** For a figure that someone will read. */
const THOROUGH: Effort = { enough: 0, budget: 1e10 };

/** To tell whether the error is above `enough`, at a small share of the cost of a run. */
export const screening = (enough: number): Effort => ({ enough, budget: 2e5 });

/** Up to this degree a thorough measurement multiplies the roots out in double-double. */
const MAX_DEGREE_MULTIPLIED_OUT = 2_000;

/** The least change in the coefficients, relative to the largest, that makes x a root, for the x that needs most. */
function singleRootsError(coefficients: Complex[], roots: Complex[]): number {
  const p = polynomialFrom(coefficients);
  const largest = coefficients.reduce((most, _, k) => Math.max(most, logCoefficient(p, k)), Number.NEGATIVE_INFINITY);
  return roots.reduce((worst, x) => {
    if (isZero(x)) return Math.max(worst, 2 ** (logCoefficient(p, p.degree) - largest));
    const { value, exponent } = horner(p, x, false);
    const ratio = Math.min(abs(x), 1 / abs(x));
    const powers = coefficients.reduce((sum) => sum * ratio + 1, 0);
    const log = Math.log2(value / powers) + exponent - largest - p.degree * Math.max(0, Math.log2(abs(x)));
    return Math.max(worst, 2 ** log);
  }, 0);
}

export function polynomialError(given: Scalar[], roots: Complex[], { enough }: Effort): number {
  const coefficients = withoutLeadingZeros(given).map(toComplex);
  if (roots.length < coefficients.length - 1) return singleRootsError(coefficients, roots);
  return enough === 0 && roots.length <= MAX_DEGREE_MULTIPLIED_OUT
    ? coefficientError(coefficients, roots)
    : errorOnCircle(coefficients, roots, enough);
}

/**
 * How much the problem as it was given must change, relative to its norm, to have these eigenvalues. It knows nothing of
 * the method that found them. They need not be all, and an infinite one is [Infinity, 0].
 * See docs/accuracy.md for the definitions.
 */
export function backwardErrorIn(problem: Problem, eigenvalues: Complex[], effort: Effort = THOROUGH): number {
  if (problem.kind === 'pencil') return pencilError(pencilOf(problem), eigenvalues, effort);
  const finite = eigenvalues.every(isFiniteComplex);
  if (problem.kind === 'matrix-polynomial') {
    return problem.coefficients[0].length === 1 && finite
      ? polynomialError(
          problem.coefficients.map(([[x]]) => x),
          eigenvalues,
          effort,
        )
      : matrixPolynomialError(coefficientsOf(problem), eigenvalues, effort);
  }
  // No other kind of problem has infinite eigenvalues.
  if (!finite) return Number.POSITIVE_INFINITY;
  if (problem.kind === 'polynomial') return polynomialError(problem.coefficients, eigenvalues, effort);
  const a = denseMatrix(problem);
  // U is part of what was given, even where X Yᴴ cancels it.
  const unitaryNorm = problem.kind === 'unitary-plus-low-rank' ? Math.sqrt(a.height) : 0;
  return matrixError(a, Math.max(frobeniusNorm(a), unitaryNorm), eigenvalues, effort);
}
