import { abs, EPS, polar } from '../numeric/complex.ts';
import { factorInPlace, smallestSingularValue } from '../numeric/lu.ts';
import { copy, entry, frobeniusNorm, fromRows, type Matrix, tabulate } from '../numeric/matrix.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import { probes, rescaledCoefficients, valueAt } from './backward-error/matrix-polynomial.ts';
import { InputError } from './input-error.ts';
import type { ProblemOf } from './problem.ts';

type MatrixPolynomial = ProblemOf<'matrix-polynomial'>;

const smallestOf = (a: Matrix): number => smallestSingularValue(factorInPlace(copy(a)), probes(a.height, 1).data);

/** ‖P_d‖_F / σ_min(P_d), which is about the factor by which dividing by P_d can magnify errors. */
export function leadingCondition({ coefficients }: MatrixPolynomial): number {
  const [leading] = rescaledCoefficients([fromRows(coefficients[0])]);
  return frobeniusNorm(leading) / smallestOf(leading);
}

/** Whether a sum of terms is singular to within their rounding errors, whatever the units of its rows and columns. */
function isSingular(value: Matrix, terms: Matrix[]): boolean {
  const size = value.height;
  const magnitudes = tabulate(size, size, (i, j) => terms.reduce((sum, term) => sum + abs(entry(term, i, j)), 0));
  const exponents = (sizeAt: (line: number, k: number) => number): number[] =>
    Array.from({ length: size }, (_, line) => {
      const largest = Math.max(...Array.from({ length: size }, (_, k) => sizeAt(line, k)));
      return Number.isFinite(largest) ? Math.round(largest) : 0;
    });
  const rows = exponents((i, j) => Math.log2(entry(magnitudes, i, j)[0]));
  const columns = exponents((j, i) => Math.log2(entry(magnitudes, i, j)[0]) - rows[i]);
  const evened = (a: Matrix): Matrix =>
    tabulate(size, size, (i, j) => ldexpComplex(entry(a, i, j), -rows[i] - columns[j]));
  return smallestOf(evened(value)) <= 10 * size * EPS * frobeniusNorm(evened(magnitudes));
}

/** The scales, as exponents of two, at which one coefficient takes over from the next: the slopes of the Newton polygon. */
function tropicalExponents(coefficients: Matrix[]): number[] {
  const hull: [k: number, size: number][] = [];
  const slope = (a: number[], b: number[]): number => (b[1] - a[1]) / (b[0] - a[0]);
  for (const [k, block] of coefficients.entries()) {
    const point: [number, number] = [k, Math.log2(frobeniusNorm(block))];
    if (!Number.isFinite(point[1])) continue;
    while (hull.length > 1 && slope(hull[hull.length - 2], point) <= slope(hull[hull.length - 1], point)) hull.pop();
    hull.push(point);
  }
  return [...new Set([0, ...hull.slice(1).map((point, k) => Math.round(slope(hull[k], point)))])];
}

/** Throws if det P(λ) vanishes for every λ. Dividing by the leading coefficient need not fail then, and would invent values. */
export function requireRegular(problem: MatrixPolynomial): void {
  const leading = fromRows(problem.coefficients[0]);
  if (frobeniusNorm(leading) > 0 && !isSingular(leading, [leading])) return;
  const coefficients = problem.coefficients.map(fromRows);
  const regular = tropicalExponents(coefficients).some((exponent) => {
    const scaled = rescaledCoefficients(coefficients, exponent);
    return [1, 2].some((angle) => !isSingular(valueAt(scaled, polar(1, angle)), scaled));
  });
  if (regular) return;
  throw new InputError(
    'This matrix polynomial is singular to working precision: its determinant vanishes for every λ, so it does not determine any eigenvalues.',
  );
}
