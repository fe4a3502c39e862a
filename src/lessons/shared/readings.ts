import { abs, EPS, type Scalar, subtract, toComplex } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import {
  adjoint,
  difference,
  entry,
  frobeniusNorm,
  identity,
  type Matrix,
  product,
  tabulate,
  toRows,
} from '../../core/numeric/matrix.ts';
import { matrixAt } from './frames.ts';
import type { LessonRun } from './lesson.ts';

/** A number for use between dollar signs. */
export const tex = (x: number, digits = 3): string =>
  formatReal(x, digits)
    .replaceAll('−', '-')
    .replace(/e(.+)/, '\\cdot10^{$1}')
    .replace(/^1\\cdot/, '');

export const real = (a: Matrix, i: number, j: number): number => entry(a, i, j)[0];

export const near = (x: number, y: number): boolean => Math.abs(x - y) <= 100 * EPS * Math.max(1, Math.abs(y));

export const relativeDistance = (a: Matrix, b: Matrix): number => frobeniusNorm(difference(a, b)) / frobeniusNorm(b);

export const same = (a: Matrix, b: Matrix): boolean => relativeDistance(a, b) < 100 * EPS;

export const isUnitary = (q: Matrix): boolean => same(product(adjoint(q), q), identity(q.height));

/** A − μI. */
export const shifted = (a: Matrix, shift: Scalar): Matrix =>
  tabulate(a.height, a.width, (i, j) => subtract(entry(a, i, j), toComplex(i === j ? shift : 0)));

export const sameProduct = (run: LessonRun, step: number, other: number): boolean =>
  same(matrixAt(run, step), matrixAt(run, other));

/** The nonzero entries under this many subdiagonals, as "(3, 1)". Empty if there are none. */
export const entriesBelow = (a: Matrix, subdiagonals: number): string =>
  toRows(a)
    .flatMap((row, i) =>
      row.flatMap((_, j) => (i - j > subdiagonals && abs(entry(a, i, j)) > 0 ? [`(${i + 1}, ${j + 1})`] : [])),
    )
    .join(', ');
