import { divide, negate, toComplex } from '../../../numeric/complex.ts';
import { type ProblemOf, withoutLeadingZeros } from '../../../problems/problem.ts';
import type { MatrixNode } from '../../../trace/expression.ts';
import { derivedMatrixNode } from '../../../trace/matrix-node.ts';

/** The companion matrix with the coefficients in its first row, in O(n) memory. Quotients that overflow are drawn at the limit. */
export function companionNode({ coefficients }: ProblemOf<'polynomial'>): MatrixNode {
  const [leading, ...others] = withoutLeadingZeros(coefficients).map(toComplex);
  const finite = (x: number): number => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, x || 0));
  const top = others.map((x) => negate(divide(x, leading)));
  return derivedMatrixNode(
    {
      height: top.length,
      width: top.length,
      entry: (i, j) => (i === 0 ? [finite(top[j][0]), finite(top[j][1])] : [Number(i === j + 1), 0]),
    },
    { id: 'matrix', name: 'A' },
  );
}
