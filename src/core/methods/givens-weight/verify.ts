import { type Complex, divide } from '../../numeric/complex.ts';
import { entry, fromRows, type Matrix } from '../../numeric/matrix.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { checkMatrixRoots, checkRoots } from '../companion/check.ts';
import { monicOf } from '../companion/monic.ts';
import type { GivensWeightState } from './state.ts';

function check(coefficients: readonly Matrix[], eigenvalues: Complex[]): string | undefined {
  if (coefficients[0].height > 1) return checkMatrixRoots(coefficients, eigenvalues);
  const leading = entry(coefficients[coefficients.length - 1], 0, 0);
  return checkRoots(
    Float64Array.from(coefficients.slice(0, -1).flatMap((block) => divide(entry(block, 0, 0), leading))),
    eigenvalues,
  );
}

/** Checks the answer in the scaling that was solved, and also as given: a poor β can make any answer fit the former. */
export function verify(
  { coefficients, exponent, input: { problem } }: GivensWeightState,
  eigenvalues: Complex[],
): string | undefined {
  const fault = check(coefficients, eigenvalues);
  if (fault || exponent === 0) return fault;
  const scaledBy = (power: number): Complex[] => eigenvalues.map((value) => ldexpComplex(value, power));
  if (problem.kind === 'matrix-polynomial')
    return check(problem.coefficients.map(fromRows).reverse(), scaledBy(exponent));
  const given = monicOf(problem.coefficients, false);
  return checkRoots(given.coefficients, scaledBy(exponent - given.exponent));
}
