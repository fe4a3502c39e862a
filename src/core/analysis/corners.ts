import type { Range } from '../numeric/matrix.ts';
import type { RankStructure } from '../trace/expression.ts';

/** The corner block at (i, j) is A(i…, …j) on the lower side, and A(…i, j…) on the upper. */
export type Side = 'lower' | 'upper';

export interface Cell {
  row: number;
  column: number;
}

export interface Block {
  rows: Range;
  columns: Range;
}

export function cornerAt({ row, column }: Cell, side: Side, size: number): Block {
  return side === 'lower'
    ? { rows: { first: row, last: size - 1 }, columns: { first: 0, last: column } }
    : { rows: { first: 0, last: row }, columns: { first: column, last: size - 1 } };
}

/** The largest rank that the structure allows this corner block; undefined if it says nothing of it. */
export function allowedRank({ row, column }: Cell, side: Side, structure: RankStructure): number | undefined {
  const beyondDiagonal = side === 'lower' ? column - row : row - column;
  const ranks = (structure[side] ?? []).filter(({ reach }) => beyondDiagonal <= reach).map(({ rank }) => rank);
  return ranks.length > 0 ? Math.min(...ranks) : undefined;
}
