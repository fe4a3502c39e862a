import { EPS, polar } from '../../numeric/complex.ts';
import { factorInPlace, smallestSingularValue } from '../../numeric/lu.ts';
import { copy, frobeniusNorm, fromRows, type Matrix } from '../../numeric/matrix.ts';
import { newtonEdges } from '../../numeric/newton-polygon.ts';
import { denseMatrix } from '../dense.ts';
import { InputError } from '../input-error.ts';
import type { ProblemOf } from '../problem.ts';
import { evenUnits, magnitudesOf } from './even-units.ts';
import { probes, rescaledCoefficients, valueAt } from './matrix-polynomial.ts';

type MatrixPolynomial = ProblemOf<'matrix-polynomial'>;

const smallestOf = (a: Matrix): number => smallestSingularValue(factorInPlace(copy(a)), probes(a.height, 1).data);

/** Whether a sum of terms is singular to within their rounding errors, whatever the units of its rows and columns. */
function isSingular(value: Matrix, terms: Matrix[]): boolean {
  const magnitudes = magnitudesOf(terms);
  const { evened } = evenUnits(magnitudes);
  return smallestOf(evened(value)) <= 10 * value.height * EPS * frobeniusNorm(evened(magnitudes));
}

export interface LeadingCoefficient {
  /** ‖P_d‖_F / σ_min(P_d), which is about the factor by which dividing by P_d can magnify errors. */
  condition: number;
  /** To working precision, whatever the units of its rows and columns. */
  singular: boolean;
}

export function leadingCoefficientOf({ coefficients }: MatrixPolynomial): LeadingCoefficient {
  const given = fromRows(coefficients[0]);
  if (frobeniusNorm(given) === 0) return { condition: Number.POSITIVE_INFINITY, singular: true };
  const [leading] = rescaledCoefficients([given]);
  return { condition: frobeniusNorm(leading) / smallestOf(leading), singular: isSingular(given, [given]) };
}

/** The scales, as exponents of two, at which one coefficient takes over from the next: the slopes of the Newton polygon. */
function tropicalExponents(coefficients: Matrix[]): number[] {
  const edges = newtonEdges(coefficients.map((block) => Math.log2(frobeniusNorm(block))));
  return [...new Set([0, ...edges.map(({ slope }) => Math.round(slope))])];
}

function isRegular(problem: MatrixPolynomial): boolean {
  const coefficients = problem.coefficients.map(fromRows);
  return tropicalExponents(coefficients).some((exponent) => {
    const scaled = rescaledCoefficients(coefficients, exponent);
    return [1, 2].some((angle) => !isSingular(valueAt(scaled, polar(1, angle)), scaled));
  });
}

/**
 * Throws if det P(λ) vanishes for every λ, which needs a singular leading coefficient. Dividing by that need not fail,
 * and would invent values.
 */
export function requireRegular(problem: MatrixPolynomial): void {
  if (isRegular(problem)) return;
  throw new InputError(
    'This matrix polynomial is singular to working precision: its determinant vanishes for every λ, so it does not determine any eigenvalues.',
  );
}

/** Why a regular matrix polynomial cannot be divided by its leading coefficient, if it cannot. */
export function whyNotDivisible(problem: MatrixPolynomial): string | undefined {
  try {
    denseMatrix(problem);
    return undefined;
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    return isRegular(problem) ? fault.message : undefined;
  }
}
