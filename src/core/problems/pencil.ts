import { negate, toComplex } from '../numeric/complex.ts';
import { fromRows, identity, type Matrix, type Rows, tabulate } from '../numeric/matrix.ts';
import { denseMatrix } from './dense.ts';
import { type Problem, withoutLeadingZeros } from './problem.ts';

/** A x = λ B x. */
export interface Pencil {
  a: Matrix;
  b: Matrix;
}

/** From the highest degree down. A's first block row holds the others, negated, and B = diag(leading, I, …, I). */
export function companionPencil([leading, ...others]: Rows[]): Pencil {
  const block = leading.length;
  const order = block * others.length;
  return {
    a: tabulate(order, order, (i, j) =>
      i < block ? negate(toComplex(others[Math.floor(j / block)][i][j % block])) : Number(j === i - block),
    ),
    b: tabulate(order, order, (i, j) => (i < block && j < block ? leading[i][j] : Number(i === j))),
  };
}

/** A dense pair with the problem's eigenvalues. Nothing is divided or scaled, and one matrix is the pencil (A, I). */
export function pencilOf(problem: Problem): Pencil {
  if (problem.kind === 'pencil') return { a: fromRows(problem.a), b: fromRows(problem.b) };
  if (problem.kind === 'matrix-polynomial') return companionPencil(problem.coefficients);
  if (problem.kind === 'polynomial')
    return companionPencil(withoutLeadingZeros(problem.coefficients).map((x) => [[x]]));
  const a = denseMatrix(problem);
  return { a, b: identity(a.height) };
}

/** The problem as a matrix polynomial, from the highest degree down. A pencil is λ B − A, and one matrix λ I − A. */
export function coefficientsOf(problem: Problem): Matrix[] {
  if (problem.kind === 'matrix-polynomial') return problem.coefficients.map(fromRows);
  if (problem.kind === 'polynomial') return withoutLeadingZeros(problem.coefficients).map((x) => fromRows([[x]]));
  const { a, b } = pencilOf(problem);
  return [b, { ...a, data: a.data.map((x) => 0 - x) }];
}
