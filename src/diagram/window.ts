import type { Range } from '../core/numeric/matrix.ts';

export const DEFAULT_WINDOW_ROWS = 12;
/** How many rows a saved figure may be asked to show. */
export const FIGURE_ROWS: [least: number, most: number] = [4, 60];

/** The rows to show around `row`. The window jumps a page at a time, so that between jumps all else stays still. */
export function windowAround(row: number, size: number, rows: number = DEFAULT_WINDOW_ROWS): Range {
  const count = Math.min(rows, size);
  const margin = Math.floor(count / 4);
  const page = Math.max(1, count - 2 * margin - 1);
  return windowFrom(Math.floor((row - margin) / page) * page, size, rows);
}

/** As near to starting at `top` as the matrix allows. */
export function windowFrom(top: number, size: number, rows: number = DEFAULT_WINDOW_ROWS): Range {
  const count = Math.min(rows, size);
  const first = Math.max(0, Math.min(size - count, top));
  return { first, last: first + count - 1 };
}
