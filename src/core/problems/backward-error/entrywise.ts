import { abs, type Complex, EPS } from '../../numeric/complex.ts';
import { exactInfiniteCount } from '../../numeric/exact-degree.ts';
import { factorInPlace, solveInPlace } from '../../numeric/lu.ts';
import { entry, identity, type Matrix } from '../../numeric/matrix.ts';
import { evenUnits, magnitudesOf } from './even-units.ts';
import { relativeValue, termsOf } from './terms.ts';

/* Here each entry is measured against itself, so neither units nor a large neighbour can hide an error. */

/**
 * To first order, the share of `magnitudes` by which the entries must change to make the matrix singular:
 * 1 / Σ mᵢⱼ |(A⁻¹)ⱼᵢ|. It can be large for a graded or triangular matrix whose smallest singular value is negligible.
 */
function changeToSingular(value: Matrix, magnitudes: Matrix): number {
  const { evened } = evenUnits(magnitudes);
  const [factors, weights, inverse] = [factorInPlace(evened(value)), evened(magnitudes), identity(value.height)];
  if (!factors) return 0;
  solveInPlace(factors, inverse);
  let condition = 0;
  for (let i = 0; i < value.height; i++) {
    for (let j = 0; j < value.width; j++) condition += entry(weights, i, j)[0] * abs(entry(inverse, j, i));
  }
  return 1 / condition || 0;
}

/** For each finite λ, the share by which the entries of the coefficients must change to make it an eigenvalue. */
export function entrywiseErrors(coefficients: Matrix[], eigenvalues: Complex[]): number[] {
  const [terms, moduli] = [termsOf(coefficients), termsOf(coefficients.map((matrix) => magnitudesOf([matrix])))];
  return eigenvalues.map((z) =>
    changeToSingular(relativeValue(terms, z).value, relativeValue(moduli, [abs(z), 0]).value),
  );
}

/**
 * The number of infinite eigenvalues, or in the reverse order of zero ones, when the entries are taken exactly. Undefined
 * if rounding the entries may have hidden some, so that a count of none says nothing.
 */
export function certainCount(coefficients: readonly Matrix[]): number | undefined {
  const [count, [leading]] = [exactInfiniteCount(coefficients), coefficients];
  return count > 0 || changeToSingular(leading, magnitudesOf([leading])) > 100 * leading.height * EPS
    ? count
    : undefined;
}
