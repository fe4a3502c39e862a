import { numericalRank } from '../../core/analysis/numerical-rank.ts';
import { abs } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { solveLinear } from '../../core/numeric/linear-solve.ts';
import {
  adjoint,
  difference,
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
import { upTo } from './frames.ts';

/** Relative to the norm, what is smaller counts as rounding error. */
export const ROUNDING = 1e-11;

export const listed = (values: number[], digits = 3): string => values.map((x) => formatReal(x, digits)).join(', ');

/** Qᴴ A Q. */
export const transformed = (a: Matrix, q: Matrix): Matrix => product(adjoint(q), product(a, q));

/** No method inverts a matrix: this only checks what the text says. */
export function inverse(a: Matrix): Matrix {
  const solved = solveLinear(a, identity(a.height));
  if (!solved) throw new Error('The matrix has no inverse.');
  return solved;
}

export const agree = (a: Matrix, b: Matrix): boolean => frobeniusNorm(difference(a, b)) <= ROUNDING * frobeniusNorm(a);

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

export const near = (x: number, y: number, tolerance = ROUNDING): boolean => Math.abs(x - y) <= tolerance * Math.abs(y);

export const allNear = (xs: number[], ys: number[], tolerance = ROUNDING): boolean =>
  xs.length === ys.length && xs.every((x, k) => near(x, ys[k], tolerance));
