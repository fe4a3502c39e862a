import { blank, type Cursor } from '../cursor.ts';
import type { Dialect } from '../dialect.ts';
import { problemOfGrid, type Row } from '../grid.ts';
import { expectEnd, unclosed, unexpected } from '../mistakes.ts';
import { readScalar, type Spelling } from '../scalar.ts';

const CALL = /(?:(?:np|numpy)\.)?(?:array|asarray|matrix)\s*\(/y;
const DTYPE = /,\s*(?:dtype\s*=\s*)?(['"]?)[\w.<>=]+\1/y;
const INEXACT_TYPE = /float|double|complex|single|object|[<>='"][fc]\d/;
const INTEGER_TYPE = /int|[<>='"][iu]\d/;

const SOURCE: Spelling = { looseSign: 'joins', sums: true };
/** `print` pads the parts of a complex number apart, as in `1. +2.j`. */
const PRINTED: Spelling = { looseSign: 'joins-imaginary', sums: true };

const PRINTED_REAL = String.raw`\d+\.\d*(?:e[+-]\d+)?`;
const PRINTED_COMPLEX = new RegExp(String.raw`-?${PRINTED_REAL} *[+-]${PRINTED_REAL}j|\.\.\.`, 'y');

/** Whether the text is `[1. +2.j 3. -4.j]`, in which MATLAB would see four entries. */
function isPrintedComplexVector(cursor: Cursor): boolean {
  const start = cursor.offset;
  if (!cursor.accept('[')) return false;
  let count = 0;
  for (cursor.skipWhitespace(); cursor.take(PRINTED_COMPLEX); cursor.skipWhitespace()) count++;
  const closed = cursor.next === ']';
  const inside = cursor.text.slice(start, cursor.offset);
  cursor.offset = start;
  // Without padding or dots, both read the same entries, and line breaks are MATLAB's rows.
  const padded = / [+-][\d.]+(?:e[+-]\d+)?j/.test(inside);
  return closed && count > 1 && inside.includes('j') && (padded || inside.includes('...'));
}

/** Every pair is like `1.5 -2.5j`, which someone may well have typed as two entries. */
function couldBeMatlab(cursor: Cursor): boolean {
  const vector = cursor.peek(/\[[^[\]]*\]/y);
  return vector !== undefined && !/ \+|\.\D|\d[+-]/.test(vector);
}

/** Reads the items of a bracketed list. `readItem` must advance or throw. */
function readList(cursor: Cursor, separators: string, spacesSeparate: boolean, readItem: () => void): void {
  const opening = cursor.offset;
  if (!cursor.accept('[')) throw unexpected(cursor, '"["');
  for (cursor.skipWhitespace(); !cursor.accept(']'); cursor.skipWhitespace()) {
    if (cursor.next === '' || cursor.next === ')') throw unclosed(cursor, opening);
    readItem();
    const separated = (cursor.skipWhitespace() && spacesSeparate) || cursor.peek(/[\])[]|$/y) !== undefined;
    if (!cursor.accept(separators) && !separated) throw unexpected(cursor, 'a comma or "]"');
  }
}

function readRow(cursor: Cursor): Row {
  const row: Row = { offset: cursor.offset, entries: [] };
  const printed = cursor.peek(/[^,\]]*,/y) === undefined;
  readList(cursor, ',', printed, () => {
    if (cursor.next === '[') {
      if (row.entries.length > 0) throw unclosed(cursor, row.offset);
      throw cursor.error('Brackets are nested three deep, but a matrix has two dimensions.');
    }
    row.entries.push(readScalar(cursor, printed ? PRINTED : SOURCE));
  });
  return row;
}

function readRows(cursor: Cursor): Row[] {
  if (!cursor.peek(/\[\s*\[/y)) return [readRow(cursor)];
  const rows: Row[] = [];
  readList(cursor, ',;', true, () => rows.push(readRow(cursor)));
  return rows;
}

/** An integer type would change entries that are not integers. */
function readDtype(cursor: Cursor, rows: Row[]): void {
  const start = cursor.offset;
  const dtype = cursor.take(DTYPE);
  if (dtype === undefined || INEXACT_TYPE.test(dtype)) return;
  if (!INTEGER_TYPE.test(dtype)) throw cursor.error('Only a float, complex or integer dtype may follow.', start);
  if (!rows.every(({ entries }) => entries.every(Number.isInteger))) {
    throw cursor.error('The dtype is an integer type, but not every entry is an integer.', start);
  }
}

/** Stops just after it. */
export function readNumpyLiteral(cursor: Cursor): Row[] {
  cursor.text = cursor.text.replace(/#[^\n]*/g, blank);
  if (couldBeMatlab(cursor)) {
    throw cursor.error(
      'A pair such as "1.5 -2.5j" is one entry in NumPy but two in MATLAB. Put commas between entries.',
    );
  }
  const called = cursor.take(CALL) !== undefined;
  const parenthesis = cursor.offset - 1;
  cursor.skipWhitespace();
  const rows = readRows(cursor);
  if (called) {
    cursor.skipWhitespace();
    readDtype(cursor, rows);
    cursor.take(/[\s,]*/y);
    if (cursor.next === '') throw unclosed(cursor, parenthesis);
    if (!cursor.accept(')')) throw unexpected(cursor, '")"');
  }
  return rows;
}

/** Nested lists, `np.array(…)`, and what `repr` and `print` make of an array. */
export const numpy: Dialect = {
  recognises: (cursor) =>
    (cursor.peek(CALL) ?? cursor.peek(/\[\s*(?:#[^\n]*\n\s*)?\[/y)) !== undefined || isPrintedComplexVector(cursor),

  read(cursor) {
    cursor.report.format = 'NumPy';
    const start = cursor.offset;
    const rows = readNumpyLiteral(cursor);
    if (/\.\d{8}\b/.test(cursor.text.slice(start)))
      cursor.report.note('NumPy rounds what it prints, so the entries have only the digits shown.');
    expectEnd(cursor);
    return problemOfGrid(cursor, rows);
  },
};
