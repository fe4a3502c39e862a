import { negate } from '../numeric/complex.ts';
import { solveLinear } from '../numeric/linear-solve.ts';
import {
  adjoint,
  entry,
  fromRows,
  type Matrix,
  product,
  type Rows,
  setEntry,
  sum,
  tabulate,
  zeros,
} from '../numeric/matrix.ts';
import { InputError } from './input-error.ts';
import { type Problem, type ProblemOf, withoutLeadingZeros } from './problem.ts';

/** With the coefficients in the first block row. */
function companion([leading, ...others]: Rows[]): Matrix {
  const block = leading.length;
  const order = block * others.length;
  const monic = solveLinear(
    fromRows(leading),
    tabulate(block, order, (i, j) => others[Math.floor(j / block)][i][j % block]),
  );
  if (!monic) {
    throw new InputError(
      'The leading coefficient is singular, or so small that dividing by it overflows: some eigenvalues are infinite. The method qz takes any leading coefficient.',
    );
  }
  return tabulate(order, order, (i, j) => (i < block ? negate(entry(monic, i, j)) : Number(j === i - block)));
}

function semiseparable({ c, s, v }: ProblemOf<'semiseparable'>): Matrix {
  const a = zeros(v.length);
  for (let j = 0; j < v.length; j++) {
    let weight = v[j];
    for (let i = j; i < v.length; i++) {
      setEntry(a, i, j, [weight * (c[i] ?? 1), 0]);
      setEntry(a, j, i, entry(a, i, j));
      weight *= s[i] ?? 0;
    }
  }
  return a;
}

export const denseUnitary = ({ unitary }: ProblemOf<'unitary-plus-low-rank'>): Matrix =>
  'rows' in unitary
    ? fromRows(unitary.rows)
    : tabulate(unitary.diagonal.length, unitary.diagonal.length, (i, j) => (i === j ? unitary.diagonal[i] : 0));

function unitaryPlusLowRank(problem: ProblemOf<'unitary-plus-low-rank'>): Matrix {
  const a = sum(denseUnitary(problem), product(fromRows(problem.x), adjoint(fromRows(problem.y))));
  if (!a.data.every(Number.isFinite))
    throw new InputError('X Yᴴ overflows: one of its entries is too large for double precision.');
  return a;
}

/** A dense matrix with the problem's eigenvalues. */
export function denseMatrix(problem: Problem): Matrix {
  switch (problem.kind) {
    case 'matrix':
      return fromRows(problem.rows);
    case 'polynomial':
      return companion(withoutLeadingZeros(problem.coefficients).map((x) => [[x]]));
    case 'matrix-polynomial':
      return companion(problem.coefficients);
    case 'semiseparable':
      return semiseparable(problem);
    case 'unitary-plus-low-rank':
      return unitaryPlusLowRank(problem);
    case 'pencil':
      throw new InputError('This needs one matrix, but a pencil is a pair of them.');
  }
}
