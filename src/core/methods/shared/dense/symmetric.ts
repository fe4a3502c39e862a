import { EPS, realPartOf, toComplex } from '../../../numeric/complex.ts';
import { formatScalar } from '../../../numeric/format.ts';
import type { Rows } from '../../../numeric/matrix.ts';
import { needsKind, toldApart, whyNotReal } from '../../../problems/objections.ts';
import type { Problem } from '../../../problems/problem.ts';
import { position } from '../../../trace/phrases.ts';
import type { Options } from '../../options.ts';

function largestEntry(rows: Rows): number {
  let largest = 0;
  for (const row of rows) {
    for (let j = 0; j < row.length; j++) largest = Math.max(largest, Math.abs(realPartOf(row[j])));
  }
  return largest;
}

/** The first entry of a real matrix that differs from its mirror image by more than rounding of the largest entry. */
function firstAsymmetry(rows: Rows): [number, number] | undefined {
  let tolerance: number | undefined;
  for (let i = 1; i < rows.length; i++) {
    for (let j = 0; j < i; j++) {
      const gap = Math.abs(realPartOf(rows[i][j]) - realPartOf(rows[j][i]));
      if (gap === 0) continue;
      tolerance ??= 8 * EPS * largestEntry(rows);
      if (gap > tolerance) return [i, j];
    }
  }
  return undefined;
}

/** A matrix passes if it is symmetric to rounding error, as a computed Q Λ Qᵀ is. */
export function whyNotSymmetric(problem: Problem, { shift }: Options): string | undefined {
  if (typeof shift === 'object' && 'fixed' in shift && toComplex(shift.fixed)[1] !== 0)
    return `takes no complex shift, but the fixed shift is ${formatScalar(shift.fixed, 4)}`;
  if (problem.kind === 'semiseparable') return undefined;
  if (problem.kind !== 'matrix') return needsKind('a real symmetric matrix', problem);
  const complex = whyNotReal(problem);
  if (complex) return complex;
  const asymmetry = firstAsymmetry(problem.rows);
  if (!asymmetry) return undefined;
  const [i, j] = asymmetry;
  const [below, above] = toldApart(problem.rows[i][j], problem.rows[j][i]);
  return `needs a symmetric matrix, but entry ${position(i, j)} is ${below} and entry ${position(j, i)} is ${above}`;
}
