import type { Range } from '../numeric/matrix.ts';
import type { RankBound, RankStructure } from '../trace/expression.ts';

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
  const [i, j] = side === 'lower' ? [row, column] : [column, row];
  const ranks = (structure[side] ?? [])
    .filter(({ reach, at = i }) => i >= at && j <= at + reach)
    .map(({ rank }) => rank);
  return ranks.length > 0 ? Math.min(...ranks) : undefined;
}

/** The same promises, for cells that are counted from this row and column. */
export function countedFrom(first: number, { lower, upper }: RankStructure): RankStructure {
  const moved = (bound: RankBound): RankBound => (bound.at === undefined ? bound : { ...bound, at: bound.at - first });
  return { lower: lower?.map(moved), upper: upper?.map(moved) };
}
