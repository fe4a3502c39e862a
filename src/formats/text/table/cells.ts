import { MAX_DEGREE, MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import type { Cursor } from '../shared/cursor.ts';
import { unclosed } from '../shared/mistakes.ts';
import type { Delimiter } from './delimiter.ts';

export interface Cell {
  offset: number;
  /** Without quotes and padding. */
  text: string;
}

export interface Line {
  /** Up to the last one that is not empty. */
  cells: Cell[];
  /** The first of the empty cells that follow, if any do. */
  trailing?: Cell;
  afterGap: boolean;
  /** A `""` alone on the line above, which is how a column's empty cell is saved. */
  emptyAbove?: Cell;
}

/** Room for titles, headers and labels. */
const MARGIN = 64;
const MAX_SIDE = MAX_DENSE_ORDER + MARGIN;
const MAX_LENGTH = MAX_DEGREE + MARGIN;
const TOO_LARGE = `The table is too large: the limit is order ${MAX_DENSE_ORDER} for a matrix, and degree ${MAX_DEGREE.toLocaleString('en')} for a polynomial.`;

const BARE = { ',': /[^,\n]*/y, ';': /[^;\n]*/y, '\t': /[^\t\n]*/y, '|': /[^|\n]*/y, ' ': /\S*/y };
/** What carries a word on over spaces, as in `1 + 2i` and `1 / 2`. */
const CONTINUATION = /(?<=[-+/*]) +\S+| +[-+/*](?= )/y;

function takeQuoted(cursor: Cursor): Cell {
  const opening = cursor.offset++;
  do {
    cursor.take(/[^"]*/y);
    if (!cursor.accept('"')) throw unclosed(cursor, opening);
  } while (cursor.accept('"'));
  return { offset: opening + 1, text: cursor.text.slice(opening + 1, cursor.offset - 1).trim() };
}

function takeCell(cursor: Cursor, delimiter: Delimiter): Cell {
  const { offset } = cursor;
  if (cursor.next === '"') {
    const quoted = takeQuoted(cursor);
    if (!cursor.take(BARE[delimiter])?.trim()) return quoted;
  } else {
    if (delimiter === ' ') cursor.take(/\([^()\n]{1,200}\)/y);
    cursor.take(BARE[delimiter]);
    while (delimiter === ' ' && cursor.take(CONTINUATION));
  }
  return { offset, text: cursor.text.slice(offset, cursor.offset).trim() };
}

function takeLine(cursor: Cursor, delimiter: Delimiter, afterGap: boolean): Line {
  const padding = delimiter === '\t' ? / */y : /[^\S\n]*/y;
  const cells: Cell[] = [];
  do {
    cursor.take(padding);
    if (cells.push(takeCell(cursor, delimiter)) > MAX_LENGTH) throw cursor.error(TOO_LARGE);
  } while (delimiter === ' ' ? cursor.next !== '\n' && cursor.next !== '' : cursor.accept(delimiter));
  const filled = cells.findLastIndex(({ text }) => text !== '') + 1;
  const trailing = delimiter === ' ' ? undefined : cells[filled];
  cells.length = filled;
  return { cells, trailing, afterGap };
}

/** How many of the lines after the cursor are long enough to be rows of the largest matrix. */
function longLinesAhead({ text, offset }: Cursor): number {
  let count = 0;
  for (let start = offset; start < text.length; ) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > 2 * MAX_DENSE_ORDER) count++;
    start = end;
  }
  return count;
}

/** One overlong row is a polynomial, and two may be one under its header. A third makes a matrix. */
function checkWideRows(cursor: Cursor, wide: Line[]): void {
  const width = Math.min(...wide.map(countNumbers));
  // One number too many in each row may be its label.
  if (width > MAX_DENSE_ORDER + 1 || wide.length + longLinesAhead(cursor) > MAX_DENSE_ORDER) {
    throw cursor.error(`This row has ${countNumbers(wide[0])} numbers. ${TOO_LARGE}`, wide[0].cells[0].offset);
  }
}

/** The lines that hold something. Stops as soon as they cannot fit within the limits. */
export function splitLines(cursor: Cursor, delimiter: Delimiter): Line[] {
  const lines: Line[] = [];
  let [cellCount, longLines, afterGap] = [0, 0, false];
  let emptyAbove: Cell | undefined;
  const wide: Line[] = [];
  do {
    if (cursor.take(/\n+/y)) afterGap = true;
    const empty = cursor.peek(/""(?=\n)/y) ? { offset: cursor.offset, text: '' } : undefined;
    const line = takeLine(cursor, delimiter, afterGap);
    line.emptyAbove = emptyAbove;
    emptyAbove = empty;
    afterGap = line.cells.length === 0;
    if (afterGap) continue;
    cellCount += line.cells.length;
    if (line.cells.length > MAX_SIDE) longLines++;
    const isWide = wide.length < 3 && line.cells.length > MAX_DENSE_ORDER && countNumbers(line) > MAX_DENSE_ORDER;
    if (isWide && wide.push(line) === 3) checkWideRows(cursor, wide);
    if (lines.push(line) > MAX_LENGTH || longLines > 2 || cellCount > MAX_SIDE ** 2) {
      throw cursor.error(TOO_LARGE, line.cells[0].offset);
    }
  } while (cursor.accept('\n'));
  return lines;
}

/** Entries, sound or not, that are spelled with letters. They must reach the reader of numbers. */
const VALUE_WORD =
  /^(?:[-+(]*(?:nan|inf(?:inity)?|n\/?a|null|none|true|false|pi|π)(?![\p{L}\d])|√|sqrt\b|[ij] *[-+*/])/iu;

export const isUnit = ({ text }: Cell): boolean => /^[ij]$/i.test(text);

export const isLabel = (cell: Cell): boolean =>
  /^(?![-+#]|\(?[-+]?\.?\d)/.test(cell.text) &&
  /\p{L}/u.test(cell.text) &&
  !isUnit(cell) &&
  !VALUE_WORD.test(cell.text);

/** By its looks only. A date or a time is not one. */
export const isNumeric = ({ text }: Cell): boolean =>
  /^[-+( ]*[.,]?\d/.test(text) && !/[:xX×]|\p{L}{3}|^\d{1,4}([-/.])\d\d?\1\d/u.test(text);

export const countNumbers = ({ cells }: Line): number => cells.filter(isNumeric).length;

/** For messages. */
export const quote = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
