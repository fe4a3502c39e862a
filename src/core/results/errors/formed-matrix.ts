import { blockSizes, rootExponent } from '../../methods/shared/companion/root-scaling.ts';
import { abs, EPS, negate } from '../../numeric/complex.ts';
import { residual, solveLinear } from '../../numeric/linear-solve.ts';
import {
  entry,
  frobeniusNorm,
  fromRows,
  ldexpMatrix,
  type Matrix,
  product,
  type Rows,
  sum,
  tabulate,
  toRows,
  transpose,
  zeros,
} from '../../numeric/matrix.ts';
import { largestMagnitude } from '../../numeric/scaling.ts';
import { denseMatrix, denseUnitary } from '../../problems/dense.ts';
import { type Problem, withoutLeadingZeros } from '../../problems/problem.ts';

/** A dense matrix, and a bound on how far rounding has left each entry from that of the exact one. */
export interface FormedMatrix {
  a: Matrix;
  uncertainty: Matrix;
}

const moduli = (a: Matrix, factor = 1): Matrix => tabulate(a.height, a.width, (i, j) => factor * abs(entry(a, i, j)));

/** The error of dividing by the leading coefficient is measured, by one more step of iterative refinement. */
function companionUncertainty([first, ...others]: Rows[], a: Matrix): Matrix {
  const [leading, block] = [fromRows(first), first.length];
  const given = tabulate(block, a.width, (i, j) => others[Math.floor(j / block)][i][j % block]);
  const monic = tabulate(block, a.width, (i, j) => negate(entry(a, i, j)));
  const correction = solveLinear(leading, residual(leading, monic, given));
  const unmeasured = 1e3 * EPS * frobeniusNorm(monic);
  return tabulate(a.height, a.width, (i, j) =>
    i >= block
      ? 0
      : Number.MIN_VALUE + EPS * abs(entry(a, i, j)) + (correction ? 2 * abs(entry(correction, i, j)) : unmeasured),
  );
}

function uncertaintyOf(problem: Exclude<Problem, { kind: 'polynomial' }>, a: Matrix): Matrix {
  switch (problem.kind) {
    case 'matrix':
    case 'pencil':
      return zeros(a.height);
    case 'matrix-polynomial':
      return companionUncertainty(problem.coefficients, a);
    case 'semiseparable':
      return tabulate(a.height, a.width, (i, j) => (Math.abs(i - j) + 1) * EPS * abs(entry(a, i, j)));
    case 'unitary-plus-low-rank': {
      const rounding = (problem.x[0].length + 2) * EPS;
      const terms = product(moduli(fromRows(problem.x), rounding), transpose(moduli(fromRows(problem.y))));
      return sum(moduli(denseUnitary(problem), EPS), terms);
    }
  }
}

function form(problem: Exclude<Problem, { kind: 'polynomial' }>): FormedMatrix {
  const a = denseMatrix(problem);
  return { a, uncertainty: uncertaintyOf(problem, a) };
}

/** The problem's eigenvalues are the matrix's times 2^exponent, which keeps a companion matrix within range. */
export function formedMatrix(problem: Problem): FormedMatrix & { exponent: number } {
  if (problem.kind === 'polynomial') {
    const coefficients = withoutLeadingZeros(problem.coefficients).map((x) => [[x]]);
    return formedMatrix({ kind: 'matrix-polynomial', coefficients });
  }
  if (problem.kind !== 'matrix-polynomial') return { ...form(problem), exponent: 0 };
  const blocks = problem.coefficients.map(fromRows);
  const exponent = rootExponent(blockSizes(blocks), { balance: false });
  const leading = Math.round(Math.log2(largestMagnitude(blocks[0].data) || 1));
  const coefficients = blocks.map((a, k) => toRows(ldexpMatrix(a, -leading - k * exponent)));
  return { ...form({ ...problem, coefficients }), exponent };
}
