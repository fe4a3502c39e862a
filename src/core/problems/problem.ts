import { isZero, type Scalar, toComplex } from '../numeric/complex.ts';
import type { Rows } from '../numeric/matrix.ts';

export type Problem =
  | { kind: 'matrix'; rows: Rows }
  /** Highest degree first. */
  | { kind: 'polynomial'; coefficients: Scalar[] }
  /** Highest degree first. */
  | { kind: 'matrix-polynomial'; coefficients: Rows[] }
  /** Symmetric Givens-vector form: S(i, j) = c[i] s[i−1] ⋯ s[j] v[j] for i ≥ j. Lengths n − 1, n − 1, n. */
  | { kind: 'semiseparable'; c: number[]; s: number[]; v: number[] }
  /** U + X Yᴴ. */
  | { kind: 'unitary-plus-low-rank'; unitary: { rows: Rows } | { diagonal: Scalar[] }; x: Rows; y: Rows }
  /** A x = λ B x. B may be singular. */
  | { kind: 'pencil'; a: Rows; b: Rows };

export type ProblemOf<Kind extends Problem['kind']> = Extract<Problem, { kind: Kind }>;

export const isZeroScalar = (x: Scalar): boolean => isZero(toComplex(x));

export function withoutLeadingZeros(coefficients: Scalar[]): Scalar[] {
  const first = coefficients.findIndex((x) => !isZeroScalar(x));
  return first < 0 ? [] : coefficients.slice(first);
}

/** The number of eigenvalues, infinite ones included. */
export function orderOf(problem: Problem): number {
  switch (problem.kind) {
    case 'matrix':
      return problem.rows.length;
    case 'polynomial':
      return withoutLeadingZeros(problem.coefficients).length - 1;
    case 'matrix-polynomial':
      return (problem.coefficients.length - 1) * problem.coefficients[0].length;
    case 'semiseparable':
      return problem.v.length;
    case 'unitary-plus-low-rank':
      return problem.x.length;
    case 'pencil':
      return problem.a.length;
  }
}

function isRealRow(row: Scalar[]): boolean {
  for (let j = 0; j < row.length; j++) {
    const x = row[j];
    if (typeof x !== 'number' && x[1] !== 0) return false;
  }
  return true;
}

export function isReal(problem: Problem): boolean {
  switch (problem.kind) {
    case 'matrix':
      return problem.rows.every(isRealRow);
    case 'polynomial':
      return isRealRow(problem.coefficients);
    case 'matrix-polynomial':
      return problem.coefficients.flat().every(isRealRow);
    case 'semiseparable':
      return true;
    case 'unitary-plus-low-rank': {
      const unitary = 'rows' in problem.unitary ? problem.unitary.rows : [problem.unitary.diagonal];
      return [...unitary, ...problem.x, ...problem.y].every(isRealRow);
    }
    case 'pencil':
      return [...problem.a, ...problem.b].every(isRealRow);
  }
}

/** "real 6 × 6 matrix" */
export function describeProblem(problem: Problem): string {
  const field = isReal(problem) ? 'real' : 'complex';
  const order = orderOf(problem);
  switch (problem.kind) {
    case 'matrix':
      return `${field} ${order} × ${order} matrix`;
    case 'polynomial':
      return `${field} polynomial of degree ${order}`;
    case 'matrix-polynomial': {
      const block = problem.coefficients[0].length;
      return `${field} ${block} × ${block} matrix polynomial of degree ${order / block}`;
    }
    case 'semiseparable':
      return `symmetric semiseparable matrix of order ${order}`;
    case 'unitary-plus-low-rank':
      return `${field} ${order} × ${order} unitary matrix plus rank ${problem.x[0].length}`;
    case 'pencil':
      return `${field} ${order} × ${order} pencil`;
  }
}
