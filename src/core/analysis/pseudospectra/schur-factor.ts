import { balance } from '../../methods/shared/dense/balance.ts';
import { abs, type Complex, EPS } from '../../numeric/complex.ts';
import { copy, entry, frobeniusNorm, ldexpMatrix, type Matrix, tabulate } from '../../numeric/matrix.ts';
import { largestMagnitude, ldexp, ldexpComplex } from '../../numeric/scaling.ts';
import type { Problem } from '../../problems/problem.ts';
import { formedMatrix } from '../../results/errors/formed-matrix.ts';
import { schurForm } from '../../run/decomposition.ts';

/** The triangle of a Schur form. It is unitarily similar to A, so zI − T has the singular values of zI − A. */
export interface SchurFactor {
  /** T / 2^exponent, whose entries are of ordinary size. All else is in the scale of the problem. */
  t: Matrix;
  exponent: number;
  /** Of a pencil, the triangle that takes the place of I, with its own exponent and rounding level. */
  second?: Pick<SchurFactor, 't' | 'exponent' | 'roundingLevel'>;
  /** The finite ones. */
  eigenvalues: Complex[];
  /** eps ‖A‖ in the Frobenius norm. Where σ_min is below it, z is an eigenvalue but for rounding errors. */
  roundingLevel: number;
  /** The largest modulus above the diagonal, which is 0 for a normal matrix. */
  largestCoupling: number;
  /** Whether balancing changes the matrix, and with it the pseudospectra. */
  balances: boolean;
}

/** The matrix divided by a power of two near its largest entry. */
export function normalized(a: Matrix): { t: Matrix; exponent: number } {
  const exponent = Math.round(Math.log2(largestMagnitude(a.data) || 1));
  return { t: ldexpMatrix(a, -exponent), exponent };
}

export function largestAboveDiagonal(t: Matrix): number {
  let largest = 0;
  for (let i = 0; i < t.height; i++) {
    for (let j = i + 1; j < t.width; j++) largest = Math.max(largest, abs(entry(t, i, j)));
  }
  return largest;
}

/** Of the problem's dense matrix, which for a polynomial is a companion matrix. */
export function schurFactorOf(problem: Problem, balanced: boolean): SchurFactor {
  const formed = formedMatrix(problem);
  const even = copy(formed.a);
  const balances = balance(even, new Int32Array(even.height));
  const { t: a, exponent: size } = normalized(balanced ? even : formed.a);
  const schur = schurForm(a);
  if (!schur) throw new Error('The QR algorithm found no Schur form of this matrix.');

  const [order, exponent] = [a.height, formed.exponent + size];
  const t = tabulate(order, order, (i, j) => (j >= i ? entry(schur.t, i, j) : 0));
  return {
    ...{ t, exponent, balances },
    eigenvalues: Array.from({ length: order }, (_, k) => ldexpComplex(entry(t, k, k), exponent)),
    roundingLevel: ldexp(EPS * frobeniusNorm(a), exponent),
    largestCoupling: ldexp(largestAboveDiagonal(t), exponent),
  };
}
