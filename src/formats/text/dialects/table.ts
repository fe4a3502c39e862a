import type { Scalar } from '../../../core/numeric/complex.ts';
import { blank, type Cursor } from '../cursor.ts';
import type { Dialect } from '../dialect.ts';
import { problemOfGrid, type Row } from '../grid.ts';
import { unclosed, unexpected, unopened } from '../mistakes.ts';
import { readScalar, type Spelling } from '../scalar.ts';

const CELL: Spelling = { looseSign: 'joins', sums: false };
const COLUMN: Spelling = { looseSign: 'separates', sums: false };

/** Stricter than in a literal: `50%` and `#N/A` are cells gone wrong, and must not vanish. */
const COMMENT = /(?<=^|\s)#+ [^\n]*|^ *[%#](?: [^\n]*)?$/gm;

const DELIMITER_NAMES = { ';': 'a semicolon', ',': 'a comma', '\t': 'a tab', ' ': 'a space' };
type Delimiter = keyof typeof DELIMITER_NAMES;

/** Tabs that indent all rows alike are layout. Any other tab at the start of a row ends an empty cell. */
function blankIndentation(cursor: Cursor, start: number): void {
  const body = cursor.text.slice(start);
  let depth = Number.POSITIVE_INFINITY;
  for (const [, tabs] of body.matchAll(/^(\t*)(?!\t)(?= *\S)/gm)) depth = Math.min(depth, tabs.length);
  cursor.text =
    cursor.text.slice(0, start) + body.replace(/^\t+/gm, (tabs) => blank(tabs.slice(0, depth)) + tabs.slice(depth));
}

function findDelimiter(body: string): Delimiter {
  if (body.includes(';')) return ';';
  if (body.includes(',')) return ',';
  return /\t *\S/.test(body) ? '\t' : ' ';
}

function misplaced(cursor: Cursor, expected: string): Error {
  if (cursor.next === ']' || cursor.next === ')') return unopened(cursor);
  if (cursor.peek(/,\d/y)) return cursor.error('A comma inside a number is not read. Use a decimal point.');
  return unexpected(cursor, expected);
}

function readCell(cursor: Cursor, delimiter: Delimiter): Scalar {
  const opening = cursor.offset;
  if (cursor.next === delimiter || cursor.peek(/""/y)) {
    throw cursor.error('This cell is empty. Write 0 for a zero, and leave out row and column labels.');
  }
  if (!cursor.accept('"')) return readScalar(cursor, delimiter === ' ' ? COLUMN : CELL);
  cursor.skipSpaces();
  const value = readScalar(cursor, CELL);
  cursor.skipSpaces();
  if (cursor.accept('"')) return value;
  throw cursor.peek(/\n|$/y) === undefined ? misplaced(cursor, 'a closing quote') : unclosed(cursor, opening);
}

function readLine(cursor: Cursor, delimiter: Delimiter): Row {
  const padding = delimiter === '\t' ? / +/y : /[ \t]+/y;
  const atLineEnd = (): boolean => cursor.take(/[ \t]*(?=\n|$)/y) !== undefined;
  cursor.take(padding);
  const row: Row = { offset: cursor.offset, entries: [] };
  while (!atLineEnd()) {
    row.entries.push(readCell(cursor, delimiter));
    if (atLineEnd()) break;
    const padded = cursor.take(padding) !== undefined;
    if (delimiter === ' ' ? !padded : !cursor.accept(delimiter)) {
      const advice = delimiter === ';' ? ' (a MATLAB literal needs its brackets)' : '';
      throw misplaced(cursor, DELIMITER_NAMES[delimiter] + advice);
    }
    cursor.take(padding);
  }
  return row;
}

/** A row to a line: CSV, TSV and columns parted by spaces. It has no mark of its own, so it takes any text. */
export const table: Dialect = {
  recognises: () => true,

  read(cursor) {
    // The preamble took the first row's leading tabs, which may end empty cells.
    const lineStart = cursor.text.lastIndexOf('\n', cursor.offset - 1) + 1;
    if (cursor.text.slice(lineStart, cursor.offset).trim() === '') cursor.offset = Math.min(lineStart, cursor.offset);
    cursor.text = cursor.text.replace(COMMENT, blank);
    blankIndentation(cursor, cursor.offset);
    const delimiter = findDelimiter(cursor.text.slice(cursor.offset));
    const rows: Row[] = [];
    do {
      const row = readLine(cursor, delimiter);
      if (row.entries.length > 0) rows.push(row);
    } while (cursor.accept('\n'));
    return problemOfGrid(cursor, rows);
  },
};
