import { abs, type Complex } from '../../numeric/complex.ts';
import { entry, fromRows, type Matrix, tabulate } from '../../numeric/matrix.ts';
import { ldexpComplex, spreadOf } from '../../numeric/scaling.ts';
import type { Problem } from '../problem.ts';
import { byRisingModulus, type Effort, matrixPolynomialError, rescaledCoefficients } from './matrix-polynomial.ts';
import { termsOf, termwiseErrors } from './terms.ts';

/** Units that differ by at most 2^ALIKE hide little. */
const ALIKE = 6;

export const magnitudesOf = (terms: Matrix[]): Matrix =>
  tabulate(terms[0].height, terms[0].width, (i, j) => terms.reduce((sum, term) => sum + abs(entry(term, i, j)), 0));

interface EvenUnits {
  exponentAt(i: number, j: number): number;
  evened(a: Matrix): Matrix;
  /** log₂ of the range of the factors. */
  spread: number;
}

/** Powers of two for rows and columns that bring the largest magnitude in each to about one. */
export function evenUnits(magnitudes: Matrix): EvenUnits {
  const size = magnitudes.height;
  const exponents = (sizeAt: (line: number, k: number) => number): number[] =>
    Array.from({ length: size }, (_, line) => {
      const largest = Math.max(...Array.from({ length: size }, (_, k) => sizeAt(line, k)));
      return Number.isFinite(largest) ? Math.round(largest) : 0;
    });
  const rows = exponents((i, j) => Math.log2(entry(magnitudes, i, j)[0]));
  const columns = exponents((j, i) => Math.log2(entry(magnitudes, i, j)[0]) - rows[i]);
  const exponentAt = (i: number, j: number): number => -rows[i] - columns[j];
  return {
    exponentAt,
    evened: (a) => tabulate(size, size, (i, j) => ldexpComplex(entry(a, i, j), exponentAt(i, j))),
    spread: spreadOf(rows) + spreadOf(columns),
  };
}

/**
 * The backward error in a matrix polynomial whose rows and columns are brought to like sizes, or 0 if they are alike.
 * That changes no eigenvalue. Without it, one tiny column makes every number nearly an eigenvalue.
 */
export function errorInEvenUnits(problem: Problem, eigenvalues: Complex[], effort: Effort): number {
  if (problem.kind !== 'matrix-polynomial') return 0;
  const coefficients = rescaledCoefficients(problem.coefficients.map(fromRows));
  const { evened, spread } = evenUnits(magnitudesOf(coefficients));
  return spread > ALIKE ? matrixPolynomialError(coefficients.map(evened), eigenvalues, effort) : 0;
}

/** The same, with each coefficient measured against its own norm, so that a large one cannot hide an error in the others. */
export function termwiseErrorInEvenUnits(problem: Problem, eigenvalues: Complex[], effort: Effort): number {
  if (problem.kind !== 'matrix-polynomial') return 0;
  const coefficients = problem.coefficients.map(fromRows);
  const { exponentAt } = evenUnits(magnitudesOf(rescaledCoefficients(coefficients)));
  return Math.max(0, ...termwiseErrors(termsOf(coefficients, exponentAt), byRisingModulus(eigenvalues), effort));
}
