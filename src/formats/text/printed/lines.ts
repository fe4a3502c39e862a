import { type Scalar, toScalar } from '../../../core/numeric/complex.ts';
import type { Rows } from '../../../core/numeric/matrix.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import { divideAt, TOO_LARGE } from '../arithmetic/scalar.ts';
import type { Cursor } from '../shared/cursor.ts';
import { type Row, rectangleOf } from '../shared/grid.ts';
import { unexpected } from '../shared/mistakes.ts';

const REAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eEf][+-]?\d+)?(?:\/\/?\d+)?`;
const SIGNED = new RegExp(`[+-]?${REAL}`, 'y');
const UNIT = /\*?(?:im|[ij])/y;
/** A wide imaginary part may fill the space after its sign, as in `1.0000 +10.0000i`. */
const IMAGINARY_PART = new RegExp(String.raw`(?: *[+-] +|[+-]| +\+|(?<=\.\d{4,20}) -)${REAL}${UNIT.source}`, 'y');
const STRUCTURAL_ZERO = /[.⋅·](?=\s|$)/y;

const atLineEnd = (cursor: Cursor): boolean => cursor.peek(/[ \t]*(?:\n|$)/y) !== undefined;
export const skipLine = (cursor: Cursor): string => cursor.take(/[^\n]*/y) ?? '';
export const integersIn = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);
export const rowsAt = (offset: number, rows: Rows): Row[] => rows.map((entries) => ({ offset, entries }));

/** Moves to the next text, and returns whether there is any. */
export function hasMore(cursor: Cursor): boolean {
  cursor.skipWhitespace();
  return cursor.next !== '';
}

function realOf(cursor: Cursor, text: string): number {
  const [numerator, denominator = 1] = text.replace('f', 'e').split(/\/+/).map(Number);
  const [value] = divideAt(cursor, [numerator, 0], [denominator, 0], cursor.offset - text.length);
  if (!Number.isFinite(value)) throw cursor.error(TOO_LARGE, cursor.offset - text.length);
  return value + 0;
}

/** An entry as a console prints it, where `1/3i` is a third of i. */
export function readPrinted(cursor: Cursor): Scalar {
  if (cursor.take(STRUCTURAL_ZERO)) return 0;
  if (cursor.next === '*') throw cursor.error('"*" stands for an entry that did not fit. Print with format long.');
  const digits = cursor.take(SIGNED);
  if (digits === undefined) {
    cursor.accept('+-');
    throw unexpected(cursor, 'a number');
  }
  const first = realOf(cursor, digits);
  const imaginary = cursor.take(UNIT) !== undefined;
  const second = imaginary ? undefined : cursor.take(IMAGINARY_PART);
  if (cursor.peek(/\S/y)) throw unexpected(cursor, 'a space');
  if (imaginary) return toScalar(0, first);
  return second ? toScalar(first, realOf(cursor, second.replace(/[ *ijm]/g, ''))) : first;
}

export function readPrintedRow(cursor: Cursor, readEntry = readPrinted): Row {
  cursor.skipSpaces();
  const row: Row = { offset: cursor.offset, entries: [] };
  for (; !atLineEnd(cursor); cursor.skipSpaces()) row.entries.push(readEntry(cursor));
  return row;
}

export function noteRounding(cursor: Cursor): void {
  if (/\d[./]\d|\de[+-]/.test(cursor.text)) {
    cursor.report.note('A console rounds what it prints, so the entries have only the digits shown.');
  }
}

/** Columns that were printed together. Their heading may say where they start and how many they are. */
export interface Block {
  offset: number;
  rows: Row[];
  first?: number;
  width?: number;
}

export function joinBlocks(cursor: Cursor, blocks: Block[]): Row[] {
  const joined = (blocks[0]?.rows ?? []).map(({ offset }): Row => ({ offset, entries: [] }));
  for (const { offset, rows, first, width } of blocks) {
    const refuse = (message: string): Error => cursor.error(message, offset);
    if (rows.length === 0) throw refuse('No numbers follow this heading.');
    if (rows.length !== joined.length)
      throw refuse(`This block has ${rows.length} rows, but the first has ${joined.length}.`);
    const expected = joined[0].entries.length + 1;
    if ((first ?? expected) !== expected)
      throw refuse(`This block starts at column ${first}, but column ${expected} is next.`);
    const grid = rectangleOf(cursor, rows);
    if ((width ?? grid[0].length) !== grid[0].length)
      throw refuse(`This heading names ${width} columns, but its rows have ${grid[0].length}.`);
    for (const [i, entries] of grid.entries()) for (const entry of entries) joined[i].entries.push(entry);
  }
  if (blocks.length > 1) cursor.report.note(`${blocks.length} blocks of columns were put side by side.`);
  return joined;
}

export function checkShape(cursor: Cursor, rows: Row[], [height, width]: number[], offset: number): void {
  const found = rectangleOf(cursor, rows)[0]?.length ?? 0;
  if (rows.length === height && found === width) return;
  throw cursor.error(`The heading says ${height} × ${width}, but ${rows.length} × ${found} entries follow.`, offset);
}

export interface Listed {
  offset: number;
  /** Row and column, from 1. */
  place: number[];
  value: Scalar;
}

/** A sparse matrix in full. Without a stated shape it is the smallest square that holds the entries. */
export function rowsOfListed(cursor: Cursor, listed: Listed[], shape: number[] | undefined, start: number): Row[] {
  const order = listed.reduce((most, { place }) => Math.max(most, ...place), 0);
  const [height, width] = shape ?? [order, order];
  if (Math.max(height, width) > MAX_DENSE_ORDER) {
    throw cursor.error(`The matrix is ${height} × ${width}; the limit is order ${MAX_DENSE_ORDER}.`, start);
  }
  if (!shape) cursor.report.note(`The size is not printed, so the largest index, ${order}, was taken as the order.`);
  const rows = Array.from({ length: height }, () => new Array<Scalar>(width).fill(0));
  for (const { offset, place, value } of listed) {
    const [i, j] = place;
    if (rows[i - 1]?.[j - 1] === undefined) throw cursor.error('This entry lies outside the matrix.', offset);
    if (rows[i - 1][j - 1] !== 0) throw cursor.error('This entry is given twice.', offset);
    rows[i - 1][j - 1] = value;
  }
  return rowsAt(start, rows);
}

export function checkCount(cursor: Cursor, listed: Listed[], count: number | undefined, offset: number): void {
  if (count === undefined || count === listed.length) return;
  throw cursor.error(`The heading says ${count} entries, but ${listed.length} follow.`, offset);
}
