import { balance } from '../../methods/shared/dense/balance.ts';
import { abs, type Complex, EPS } from '../../numeric/complex.ts';
import { copy, entry, frobeniusNorm, type Matrix, tabulate } from '../../numeric/matrix.ts';
import { largestMagnitude, ldexp, ldexpComplex } from '../../numeric/scaling.ts';
import type { Problem } from '../../problems/problem.ts';
import { formedMatrix } from '../../results/errors/formed-matrix.ts';
import { schurForm } from '../../run/decomposition.ts';

/** The triangle of a Schur form. It is unitarily similar to A, so zI − T has the singular values of zI − A. */
export interface SchurFactor {
  /** T / 2^exponent, whose entries are of ordinary size. All else is in the scale of the problem. */
  t: Matrix;
  exponent: number;
  eigenvalues: Complex[];
  /** eps ‖A‖ in the Frobenius norm. Where σ_min is below it, z is an eigenvalue but for rounding errors. */
  roundingLevel: number;
  /** The largest modulus above the diagonal, which is 0 for a normal matrix. */
  largestCoupling: number;
  /** Whether balancing changes the matrix, and with it the pseudospectra. */
  balances: boolean;
}

/** Of the problem's dense matrix, which for a polynomial is a companion matrix. */
export function schurFactorOf(problem: Problem, balanced: boolean): SchurFactor {
  const formed = formedMatrix(problem);
  const even = copy(formed.a);
  const balances = balance(even, new Int32Array(even.height));
  const chosen = balanced ? even : formed.a;
  const size = Math.round(Math.log2(largestMagnitude(chosen.data) || 1));
  const a = { ...chosen, data: chosen.data.map((x) => ldexp(x, -size)) };
  const schur = schurForm(a);
  if (!schur) throw new Error('The QR algorithm found no Schur form of this matrix.');

  const [order, exponent] = [a.height, formed.exponent + size];
  const t = tabulate(order, order, (i, j) => (j >= i ? entry(schur.t, i, j) : 0));
  let coupling = 0;
  for (let i = 0; i < order; i++) {
    for (let j = i + 1; j < order; j++) coupling = Math.max(coupling, abs(entry(t, i, j)));
  }
  return {
    ...{ t, exponent, balances },
    eigenvalues: Array.from({ length: order }, (_, k) => ldexpComplex(entry(t, k, k), exponent)),
    roundingLevel: ldexp(EPS * frobeniusNorm(a), exponent),
    largestCoupling: ldexp(coupling, exponent),
  };
}
