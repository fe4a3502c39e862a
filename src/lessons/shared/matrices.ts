import { numericalRank } from '../../core/analysis/numerical-rank.ts';
import { abs, type Scalar, subtract, toComplex } from '../../core/numeric/complex.ts';
import { solveLinear } from '../../core/numeric/linear-solve.ts';
import {
  adjoint,
  entry,
  frobeniusNorm,
  identity,
  type Matrix,
  product,
  submatrix,
  tabulate,
  toRows,
} from '../../core/numeric/matrix.ts';
import { solve } from '../../core/results/api.ts';
import { agree, ROUNDING } from './closeness.ts';
import { upTo } from './frames.ts';

export const real = (a: Matrix, i: number, j: number): number => entry(a, i, j)[0];

/** A − μI. */
export const shifted = (a: Matrix, shift: Scalar): Matrix =>
  tabulate(a.height, a.width, (i, j) => subtract(entry(a, i, j), toComplex(i === j ? shift : 0)));

/** Qᴴ A Q. */
export const transformed = (a: Matrix, q: Matrix): Matrix => product(adjoint(q), product(a, q));

/** No method inverts a matrix: this only checks what the text says. */
export function inverse(a: Matrix): Matrix {
  const solved = solveLinear(a, identity(a.height));
  if (!solved) throw new Error('The matrix has no inverse.');
  return solved;
}

export const isUnitary = (q: Matrix): boolean => agree(product(adjoint(q), q), identity(q.height));

export const moduli = (a: Matrix): Matrix => tabulate(a.height, a.width, (i, j) => abs(entry(a, i, j)));

export const hasSubdiagonals = (a: Matrix, most: number): boolean =>
  agree(
    a,
    tabulate(a.height, a.width, (i, j) => (i - j > most ? 0 : entry(a, i, j))),
  );

/** The largest rank of a lower left block whose corner is on the diagonal: 1 for a Hessenberg-like matrix. */
export const lowerRank = (a: Matrix): number =>
  Math.max(
    ...upTo(a.height).map((k) =>
      numericalRank(submatrix(a, { first: k, last: a.height - 1 }, { first: 0, last: k }), ROUNDING * frobeniusNorm(a)),
    ),
  );

/** The norm of the block below the first `rows` rows and left of the diagonal. */
export const coupling = (a: Matrix, rows: number): number =>
  frobeniusNorm(submatrix(a, { first: rows, last: a.height - 1 }, { first: 0, last: rows - 1 }));

export const realDiagonal = (a: Matrix): number[] => upTo(a.height).map((k) => entry(a, k, k)[0]);

/** Ascending, for a matrix whose eigenvalues are real. */
export const spectrum = (a: Matrix): number[] =>
  solve({ kind: 'matrix', rows: toRows(a) })
    .eigenvalues.map(([re]) => re)
    .sort((x, y) => x - y);
