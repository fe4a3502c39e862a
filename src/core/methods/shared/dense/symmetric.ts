import { conjugate, distance, EPS, toComplex } from '../../../numeric/complex.ts';
import type { Rows } from '../../../numeric/matrix.ts';
import { isReal, type Problem } from '../../../problems/problem.ts';
import { position } from '../../../trace/phrases.ts';
import type { Options } from '../../options.ts';

/** The first entry that differs from the conjugate of its mirror image by more than rounding of the largest entry. */
function firstAsymmetry(rows: Rows): [number, number] | undefined {
  let largest = 0;
  for (const row of rows) for (const x of row) largest = Math.max(largest, ...toComplex(x).map(Math.abs));
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j <= i; j++) {
      if (distance(toComplex(rows[i][j]), conjugate(toComplex(rows[j][i]))) > 8 * EPS * largest) return [i, j];
    }
  }
  return undefined;
}

/** A matrix passes if it is symmetric to rounding error, as a computed Q Λ Qᵀ is. */
export function whyNotSymmetric(problem: Problem, { shift }: Options): string | undefined {
  if (typeof shift === 'object' && toComplex(shift.fixed)[1] !== 0)
    return 'works in real arithmetic, and takes no complex shift';
  if (problem.kind === 'semiseparable') return undefined;
  const demand = 'takes only real symmetric matrices';
  if (problem.kind !== 'matrix') return demand;
  const asymmetry = firstAsymmetry(problem.rows);
  if (!isReal(problem))
    return asymmetry ? demand : `${demand}. This one is Hermitian: use qh, which works in complex arithmetic`;
  return (
    asymmetry && `${demand}, and entry ${position(...asymmetry)} differs from ${position(asymmetry[1], asymmetry[0])}`
  );
}
