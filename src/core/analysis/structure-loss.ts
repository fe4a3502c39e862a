import { frobeniusNorm, type Matrix, submatrix, transpose } from '../numeric/matrix.ts';
import { singularValues } from '../numeric/singular-values.ts';
import { MAX_ORDER_FOR_ALL_CORNERS, SAMPLED_CORNERS } from '../problems/limits.ts';
import { evaluate } from '../trace/evaluate.ts';
import type { RankBound } from '../trace/expression.ts';
import type { Frame } from '../trace/frame.ts';
import { cornerAt } from './corners.ts';
import { subjectsOf } from './subjects.ts';

/** Only the widest block from each row is measured: it holds the others, whose singular values are no larger. */
function lowerExcess(a: Matrix, { rank, reach, at }: RankBound): number {
  const size = a.height;
  const stride = size > MAX_ORDER_FOR_ALL_CORNERS ? Math.ceil(size / SAMPLED_CORNERS) : 1;
  let largest = 0;
  for (let row = stride >> 1; row < size - rank; row += stride) {
    const column = Math.min(size - 1, row + reach);
    if (column < rank || (at !== undefined && at !== row)) continue;
    const { rows, columns } = cornerAt({ row, column }, 'lower', size);
    largest = Math.max(largest, singularValues(submatrix(a, rows, columns))[rank]);
  }
  return largest;
}

/**
 * The largest singular value of a corner block beyond the rank that it is allowed, relative to the norm of the part of
 * the picture that it belongs to. Undefined if the frame promises no structure.
 */
export function structureLoss(frame: Pick<Frame, 'expression' | 'b' | 'size'>): number | undefined {
  const losses = subjectsOf(frame).flatMap(({ node, structure: { lower = [], upper = [] } }) => {
    if (lower.length + upper.length === 0) return [];
    const a = evaluate(node, frame.size);
    const norm = frobeniusNorm(a) || 1;
    return [
      ...lower.map((bound) => lowerExcess(a, bound) / norm),
      ...upper.map((bound) => lowerExcess(transpose(a), bound) / norm),
    ];
  });
  return losses.length > 0 ? Math.max(...losses) : undefined;
}
