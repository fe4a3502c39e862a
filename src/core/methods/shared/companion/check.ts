import { type Complex, complexAt, isFiniteComplex } from '../../../numeric/complex.ts';
import { formatReal } from '../../../numeric/format.ts';
import type { Matrix } from '../../../numeric/matrix.ts';
import { polynomialError, screening, UNACCEPTABLE_ERROR } from '../../../problems/backward-error/index.ts';
import { matrixPolynomialError } from '../../../problems/backward-error/matrix-polynomial.ts';

// Every run is checked against the problem as given. The unstable methods must also pass in the scaling that they solved.

const EFFORT = screening(UNACCEPTABLE_ERROR);

function faultOf(values: Complex[], measure: () => number): string | undefined {
  if (!values.every(isFiniteComplex)) return 'A computed eigenvalue is not a finite number.';
  const error = measure();
  if (error <= UNACCEPTABLE_ERROR) return undefined;
  const size = Number.isFinite(error) ? formatReal(error, 2) : 'beyond measure';
  return `The computed values belong to another polynomial: their backward error in the coefficients that the method worked on is ${size}, where ${formatReal(UNACCEPTABLE_ERROR)} is allowed.`;
}

/** Why these are not to be trusted as all the roots of a monic polynomial, held as in `Monic`. Takes O(n²) time. */
export function checkRoots(monic: Float64Array, roots: Complex[]): string | undefined {
  const coefficients = roots.map((_, k) => complexAt(monic, k)).reverse();
  return faultOf(roots, () => polynomialError([1, ...coefficients], roots, EFFORT));
}

/** Why these are not to be trusted as the eigenvalues of a matrix polynomial, given lowest degree first. */
export const checkMatrixRoots = (coefficients: readonly Matrix[], eigenvalues: Complex[]): string | undefined =>
  faultOf(eigenvalues, () => matrixPolynomialError(coefficients.toReversed(), eigenvalues, EFFORT));
