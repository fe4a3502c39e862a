import type { CSSProperties } from 'react';
import type { Block, Cell } from '../../core/analysis/corners.ts';

export const blockOf = ({ row, column }: Cell): Block => ({
  rows: { first: row, last: row },
  columns: { first: column, last: column },
});

/** On a map of `size` rows and columns that starts at `first`. */
export function placeOf({ rows, columns }: Block, size: number, first = 0): CSSProperties {
  const share = (cells: number): string => `${(100 * cells) / size}%`;
  return {
    top: share(rows.first - first),
    left: share(columns.first - first),
    height: share(rows.last - rows.first + 1),
    width: share(columns.last - columns.first + 1),
  };
}
