import { blank, type Cursor } from '../cursor.ts';
import type { Dialect } from '../dialect.ts';
import { readMatlabLiteral } from '../dialects/matlab.ts';
import { problemOfGrid, type Row } from '../grid.ts';
import { ELIDED, expectEnd } from '../mistakes.ts';
import type { Spelling } from '../scalar.ts';
import {
  checkCount,
  checkShape,
  hasMore,
  integersIn,
  joinBlocks,
  type Listed,
  noteRounding,
  readPrinted,
  readPrintedRow,
  rowsOfListed,
} from './lines.ts';

const HEADING =
  /^ *(\d+[×x]\d+|\d+-element) [A-Za-z][\w.]*[{(][^\n]*:[ \t]*$|^ *(\d+×\d+|\d+-element) Bit(?:Matrix|Vector): *$/m;

/** What Julia's prompt shows of an array. */
export const juliaDisplay: Dialect = {
  recognises: ({ text }) => HEADING.test(text),

  read(cursor) {
    cursor.report.format = 'Julia console output';
    const { 0: heading, 1: size, 2: bitSize, index } = HEADING.exec(cursor.text) as RegExpExecArray;
    const before = cursor.text.slice(0, index).trim();
    if (before) cursor.report.note('What came before the printed result was skipped.');
    const [height, width = 1] = integersIn(size ?? bitSize);
    cursor.offset = index + heading.length;
    const gap = cursor.text.slice(cursor.offset).search(/[…⋮⋱\u2800-\u28ff]/);
    if (gap >= 0) throw cursor.error(ELIDED, cursor.offset + gap);
    noteRounding(cursor);
    const rows: Row[] = [];
    const listed: Listed[] = [];
    while (hasMore(cursor) && !cursor.take(/julia>\s*$/y)) {
      const { offset } = cursor;
      const place = rows.length > 0 ? undefined : cursor.take(/\[ *\d+ *(?:, *\d+ *)?\] *= */y);
      if (place) listed.push({ offset, place: [...integersIn(place), 1].slice(0, 2), value: readPrinted(cursor) });
      else rows.push(readPrintedRow(cursor));
    }
    if (listed.length > 0 && rows.length === 0) {
      checkCount(cursor, listed, integersIn(/with \d+ stored/.exec(heading)?.[0] ?? '')[0], index);
      return problemOfGrid(cursor, rowsOfListed(cursor, listed, [height, width], index));
    }
    checkShape(cursor, rows, [height, width], index);
    return problemOfGrid(cursor, rows);
  },
};

const OPENING =
  /\s*(?:#[^\n]*\n\s*){0,50}(?:julia> *)?(?:[\p{L}_][\p{L}\d_]* *= *)?(?:(?:Float|ComplexF|Int)\d*|Real|Number|Any|(?:Complex|Rational)\{[\w{}]+\})?\[(?!\s*\[)/uy;
const SPELLING: Spelling = {
  looseSign: 'separates',
  sums: true,
  juxtaposed: /(?<=[\d)])(?<!\^-?[\d.]{1,20})(?=im\b|pi\b|[π√(]|sqrt\()/y,
};

/** `[1; 2;; 3; 4]` lists columns. */
function joinColumns(cursor: Cursor, rows: Row[]): Row[] {
  const starts = rows.flatMap(({ offset }, k) =>
    k === 0 || cursor.text.slice(rows[k - 1].offset, offset).includes(';;') ? [k] : [],
  );
  if (starts.length < 2) return rows;
  if (rows.some(({ entries }) => entries.length > 1)) {
    if (/;; *\n/.test(cursor.text)) {
      throw cursor.error(
        '";;" continues a row in Julia but ends it in Octave. Write a row to a line.',
        rows[starts[1]].offset,
      );
    }
    return rows;
  }
  cursor.report.note('";;" parts columns, as in Julia.');
  return joinBlocks(
    cursor,
    starts.map((k, at) => ({ offset: rows[k].offset, rows: rows.slice(k, starts[at + 1]) })),
  );
}

/** A literal with something that only Julia writes. */
export const juliaLiteral: Dialect = {
  recognises(cursor) {
    const opening = cursor.peek(OPENING);
    if (opening === undefined || /\][\s;,]*[\p{L}_][\p{L}\d_]* *=/u.test(cursor.text)) return false;
    return (
      /julia>|[\w}]\[$/.test(opening) ||
      /;;|\d\/\/\d|[\d)*]im\b|\d(?:pi|[π√])/.test(cursor.text.replace(/[#%][^\n]*/g, ''))
    );
  },

  read(cursor) {
    cursor.report.format = 'Julia literal';
    cursor.take(OPENING);
    cursor.offset--;
    cursor.text = cursor.text.replace(/#[^\n]*/g, blank).replaceAll('//', '/ ');
    const rows = readMatlabLiteral(cursor, SPELLING);
    expectEnd(cursor);
    return problemOfGrid(cursor, joinColumns(cursor, rows));
  },
};
