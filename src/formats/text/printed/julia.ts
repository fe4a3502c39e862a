import type { Dialect } from '../shared/dialect.ts';
import { problemOfGrid, type Row } from '../shared/grid.ts';
import { ELIDED } from '../shared/mistakes.ts';
import {
  checkCount,
  checkShape,
  hasMore,
  integersIn,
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
