import { negate, type Scalar, toComplex } from '../../numeric/complex.ts';
import { difference, type Matrix, product, tabulate, toRows } from '../../numeric/matrix.ts';
import type { Problem } from '../problem.ts';
import { listOf } from './example.ts';

/** Blocks [−a, 1; 1, 0] that start on every other row, from row `start` on. The last is cut off if it does not fit. */
const factor = (lower: Scalar[], start: number): Matrix =>
  tabulate(lower.length, lower.length, (i, j) => {
    const top = Math.min(i, j);
    if (top < start) return Number(i === j);
    if (top % 2 !== start) return 0;
    return i === j ? negate(toComplex(lower[i])) : Number(Math.abs(i - j) === 1);
  });

const pentadiagonal = (lower: Scalar[]): Matrix => product(factor(lower, 1), factor(lower, 0));

/**
 * Fiedler's pentadiagonal matrix of a monic polynomial, given the coefficients after the leading 1, highest degree
 * first. U is the matrix of zⁿ − 1, a permutation, and the two differ only in every other column.
 */
export function fiedler(lower: Scalar[]): Problem {
  const size = lower.length;
  const u = pentadiagonal(listOf(size, (k) => (k === size - 1 ? -1 : 0)));
  const y = tabulate(size, Math.ceil(size / 2), (i, j) => Number(i === 2 * j));
  const x = product(difference(pentadiagonal(lower), u), y);
  return { kind: 'unitary-plus-low-rank', unitary: { rows: toRows(u) }, x: toRows(x), y: toRows(y) };
}
