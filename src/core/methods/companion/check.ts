import { type Complex, isFiniteComplex } from '../../numeric/complex.ts';
import { formatReal } from '../../numeric/format.ts';
import type { Matrix } from '../../numeric/matrix.ts';
import { errorOnCircle } from './check-circle.ts';
import { determinantMismatch, residualAbove } from './check-matrix.ts';

/** The largest backward error of an answer that counts as converged. */
const TOLERANCE = 1e-5;
const ALLOWED = `where ${formatReal(TOLERANCE)} is allowed`;

/** Why these are not to be trusted as the roots of a monic polynomial, held as in `Monic`. Takes O(n²) time. */
export function checkRoots(coefficients: Float64Array, roots: Complex[]): string | undefined {
  const degree = coefficients.length / 2;
  if (roots.length !== degree) return `There are ${roots.length} roots for a polynomial of degree ${degree}.`;
  if (!roots.every(isFiniteComplex)) return 'A computed root is not a finite number.';
  const error = errorOnCircle(coefficients, roots, TOLERANCE);
  if (error <= TOLERANCE) return undefined;
  const size = Number.isFinite(error) ? `by ${formatReal(error, 2)} times the largest, ${ALLOWED}` : 'beyond measure';
  return `The computed roots belong to another polynomial: multiplied out, they miss a coefficient ${size}.`;
}

/** Why these are not to be trusted as the eigenvalues of a matrix polynomial, given lowest degree first. */
export function checkMatrixRoots(coefficients: readonly Matrix[], eigenvalues: Complex[]): string | undefined {
  const order = (coefficients.length - 1) * coefficients[0].height;
  if (eigenvalues.length !== order) return `There are ${eigenvalues.length} eigenvalues where there must be ${order}.`;
  if (!eigenvalues.every(isFiniteComplex)) return 'A computed eigenvalue is not a finite number.';
  if (!coefficients.every(({ data }) => data.every(Number.isFinite))) return 'A scaled coefficient has overflowed.';
  const residual = residualAbove(coefficients, eigenvalues, TOLERANCE);
  if (residual !== undefined) {
    return `A computed eigenvalue λ does not make P(λ) singular: its backward error is ${formatReal(residual, 2)}, ${ALLOWED}.`;
  }
  return determinantMismatch(coefficients, eigenvalues, TOLERANCE)
    ? 'The computed eigenvalues do not multiply out to det P(z), so one may have been found twice and another missed.'
    : undefined;
}
