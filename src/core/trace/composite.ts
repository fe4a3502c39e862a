import type { Complex } from '../numeric/complex.ts';

/** A few rows of something stored. Each begins in the column `first`, and is zero or not stored elsewhere. */
export interface Excerpt {
  name: string;
  rows: { row: number; first: number; values: Complex[] }[];
  /** The rows that the small step has just written. */
  changed: number[];
  /** A row that is carried from step to step, drawn under the others. */
  carried?: { name: string; first: number; values: Complex[] };
}

export interface SmallStep {
  text: string;
  /** The row that it works on, if it is one of a loop over the rows. */
  row?: number;
  excerpts: Excerpt[];
  /** Single numbers that it works with. */
  readings?: [name: string, value: Complex][];
}

/** An operation that is many small ones. */
export interface Composite {
  kind: 'composite';
  /** What its excerpts show, if not what is stored. */
  label?: string;
  steps: SmallStep[];
}

const ROWS_SHOWN = 6;

/** A long loop is told only for the rows near its two ends. */
export const isTold = (row: number, size: number): boolean => row < ROWS_SHOWN || row >= size - ROWS_SHOWN;

/** The rows near `row`. `read` gives the first column and the values of one, real and imaginary parts alternating. */
export function excerptOf(
  name: string,
  size: number,
  row: number,
  read: (i: number) => [first: number, parts: ArrayLike<number>],
  changed: number[] | 'all' = [],
): Excerpt {
  const top = Math.max(0, Math.min(row - 2, size - ROWS_SHOWN));
  const rows = Array.from({ length: Math.min(size, ROWS_SHOWN) }, (_, i) => {
    const [first, parts] = read(top + i);
    return { row: top + i, first, values: complexesOf(parts) };
  });
  return { name, rows, changed: changed === 'all' ? rows.map(({ row }) => row) : changed };
}

export const complexesOf = (parts: ArrayLike<number>): Complex[] =>
  Array.from({ length: parts.length / 2 }, (_, j) => [parts[2 * j], parts[2 * j + 1]]);
