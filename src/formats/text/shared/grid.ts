import type { Scalar } from '../../../core/numeric/complex.ts';
import { MAX_DEGREE, MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import { type Problem, withoutLeadingZeros } from '../../../core/problems/problem.ts';
import type { Cursor } from './cursor.ts';

export interface Row {
  /** Where it starts in the text. */
  offset: number;
  entries: Scalar[];
}

export const NO_NUMBERS = 'The input is empty: there are no numbers in it.';

export { MAX_DEGREE };

export const tooHighDegree = (degree: number): string =>
  `The degree is too large: it reaches ${degree}, and the limit is ${MAX_DEGREE.toLocaleString('en')}.`;

const countEntries = ({ entries }: Row): string => `${entries.length} ${entries.length === 1 ? 'entry' : 'entries'}`;

/** Called before any row after the first, so that a matrix that is too large is not read to its end. */
export function checkWidth(cursor: Cursor, first: { offset: number; entries: unknown[] } | undefined): void {
  if (!first || first.entries.length <= MAX_DENSE_ORDER) return;
  const message = `Row 1 has ${first.entries.length} entries; the limit is order ${MAX_DENSE_ORDER}.`;
  throw cursor.error(message, first.offset);
}

/** Refuses ragged rows. */
export function rectangleOf(cursor: Cursor, rows: Row[]): Scalar[][] {
  const width = rows[0]?.entries.length;
  const ragged = rows.findIndex(({ entries }) => entries.length !== width);
  if (ragged >= 0) {
    throw cursor.error(
      `Row ${ragged + 1} has ${countEntries(rows[ragged])}, but row 1 has ${width}.`,
      rows[ragged].offset,
    );
  }
  return rows.map(({ entries }) => entries);
}

/** A square grid is a matrix, and a single row or column is a polynomial's coefficients. */
export function problemOfGrid(cursor: Cursor, rows: Row[]): Problem {
  if (rows.every(({ entries }) => entries.length === 0)) throw cursor.error(NO_NUMBERS, rows[0]?.offset ?? 0);
  const grid = rectangleOf(cursor, rows);
  const [height, width] = [grid.length, grid[0].length];
  const refuse = (message: string): Error => cursor.error(message, rows[0].offset);
  if (height === width) {
    if (height > MAX_DENSE_ORDER) throw refuse(`The matrix has order ${height}; the limit is ${MAX_DENSE_ORDER}.`);
    return { kind: 'matrix', rows: grid };
  }
  if (height > 1 && width > 1) throw refuse(`The matrix is ${height} × ${width}, not square.`);
  const coefficients = grid.flat();
  const degree = withoutLeadingZeros(coefficients).length - 1;
  if (degree > MAX_DEGREE) throw refuse(tooHighDegree(degree));
  if (degree < 1) {
    throw refuse('A single row or column is a polynomial, and this one is constant, so it has no roots to find.');
  }
  return { kind: 'polynomial', coefficients };
}
