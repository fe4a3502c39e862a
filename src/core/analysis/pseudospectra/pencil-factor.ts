import { scaledPencil } from '../../methods/pencil/prepare.ts';
import type { PencilState } from '../../methods/pencil/state.ts';
import { EPS, isFiniteComplex } from '../../numeric/complex.ts';
import { frobeniusNorm, type Matrix, toRows } from '../../numeric/matrix.ts';
import { ldexp, ldexpComplex } from '../../numeric/scaling.ts';
import { pencilOf } from '../../problems/pencil.ts';
import type { Problem } from '../../problems/problem.ts';
import { Driver } from '../../run/driver.ts';
import { largestAboveDiagonal, normalized, type SchurFactor } from './schur-factor.ts';

const SINGULAR = 'To within rounding, every z is an eigenvalue of this singular pencil, so there is nothing to draw.';

/** The triangles of a generalized Schur form. If `balanced`, it is that of the pencil on which QZ would iterate. */
export function pencilFactorOf(problem: Problem, balanced: boolean): SchurFactor {
  const scaled = scaledPencil(problem, {});
  const chosen = balanced ? scaled : { ...pencilOf(problem), exponent: 0 };
  const [a, b] = [chosen.a, chosen.b].map(normalized);
  const driver = new Driver({ kind: 'pencil', a: toRows(a.t), b: toRows(b.t) }, { method: 'qz', balance: false });
  const { status, singular, eigenvalues } = driver.finishUnchecked();
  if (singular) throw new Error(SINGULAR);
  if (status !== 'converged') throw new Error('The QZ algorithm found no Schur form of this pencil.');

  const triangle = (t: Matrix, exponent: number) => ({
    t,
    exponent,
    roundingLevel: ldexp(EPS * frobeniusNorm(t), exponent),
  });
  const state = driver.state as PencilState;
  const [first, second] = [triangle(state.a, a.exponent), triangle(state.b, b.exponent - chosen.exponent)];
  const exponent = first.exponent - second.exponent;
  return {
    ...first,
    second,
    eigenvalues: eigenvalues.map((z) => ldexpComplex(z, exponent)).filter(isFiniteComplex),
    largestCoupling: ldexp(largestAboveDiagonal(first.t), exponent),
    balances: [scaled.rowExponents, scaled.columnExponents].some((all) => all.some((one) => one !== all[0])),
  };
}
