import { negate, type Scalar, toComplex, toScalar } from '../numeric/complex.ts';
import type { Rows } from '../numeric/matrix.ts';
import type { Problem, ProblemOf } from './problem.ts';

/** How a companion matrix differs from the one with its coefficients in the first row. */
export interface CompanionForm {
  transposed: boolean;
  /** Rows and columns in reverse order. */
  reversed: boolean;
}

export interface PolynomialView {
  polynomial: ProblemOf<'polynomial'>;
  /** If it was given as a matrix. */
  form?: CompanionForm;
}

const FORMS = [false, true].flatMap((transposed) => [false, true].map((reversed) => ({ transposed, reversed })));

function coefficientsIn(rows: Rows, { transposed, reversed }: CompanionForm): Scalar[] | undefined {
  const place = (k: number): number => (reversed ? rows.length - 1 - k : k);
  const at = (i: number, j: number) => toComplex(transposed ? rows[place(j)][place(i)] : rows[place(i)][place(j)]);
  for (let i = 1; i < rows.length; i++) {
    for (let j = 0; j < rows.length; j++) {
      const [re, im] = at(i, j);
      if (re !== Number(j === i - 1) || im !== 0) return undefined;
    }
  }
  return [1, ...rows.map((_, j) => toScalar(...negate(at(0, j))))];
}

/** A polynomial, or that of a matrix that is exactly a companion matrix. Under order 3 that would be a coincidence. */
export function asPolynomial(problem: Problem): PolynomialView | undefined {
  if (problem.kind === 'polynomial') return { polynomial: problem };
  if (problem.kind !== 'matrix' || problem.rows.length < 3) return undefined;
  for (const form of FORMS) {
    const coefficients = coefficientsIn(problem.rows, form);
    if (coefficients) return { polynomial: { kind: 'polynomial', coefficients }, form };
  }
  return undefined;
}
