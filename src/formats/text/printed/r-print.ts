import type { Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import { problemOfGrid, type Row } from '../shared/grid.ts';
import { ELIDED } from '../shared/mistakes.ts';
import {
  type Block,
  checkShape,
  hasMore,
  integersIn,
  joinBlocks,
  noteRounding,
  readPrintedRow,
  skipLine,
} from './lines.ts';

const PROMPT = />[^\n]*(?:\n\+ [^\n]*)*/y;
const CLASS = /\d+ x \d+ (?:\w+ )?Matrix of class "\w+"/y;

function readVector(cursor: Cursor): Row[] {
  const rows: Row[] = [];
  while (hasMore(cursor)) {
    if (cursor.take(PROMPT)) continue;
    const { offset } = cursor;
    if (cursor.take(/\[\d+\]/y) !== `[${rows.length + 1}]`)
      throw cursor.error(`Expected a line that starts with [${rows.length + 1}].`, offset);
    for (const entry of readPrintedRow(cursor).entries) rows.push({ offset, entries: [entry] });
  }
  return rows;
}

function readMatrix(cursor: Cursor): Row[] {
  const start = cursor.offset;
  const shape = cursor.take(CLASS);
  const numberedRows = /^ *\[1,\]/m.test(cursor.text);
  const blocks: Block[] = [];
  while (hasMore(cursor)) {
    if (cursor.take(PROMPT)) continue;
    const { offset } = cursor;
    if (cursor.peek(/\[,\d/y)) {
      const columns = integersIn(skipLine(cursor));
      blocks.push({ offset, rows: [], first: columns[0], width: columns.length });
    } else if (numberedRows && !cursor.peek(/\[\d+,\]/y)) {
      blocks.push({ offset, rows: [], width: skipLine(cursor).trim().split(/\s+/).length });
      cursor.report.note('The names of the columns were skipped.');
    } else {
      const label = cursor.take(/\[\d+,\]|\S+/y);
      // Sparse matrices have blank headings.
      if (blocks.length === 0 || (shape && label === '[1,]' && blocks.at(-1)?.rows.length))
        blocks.push({ offset, rows: [] });
      const { rows } = blocks[blocks.length - 1];
      if (!numberedRows) cursor.report.note('The names of the rows were skipped.');
      else if (label !== `[${rows.length + 1},]`) throw cursor.error(`Expected row [${rows.length + 1},].`, offset);
      rows.push(readPrintedRow(cursor));
    }
  }
  const rows = joinBlocks(cursor, blocks);
  if (shape) checkShape(cursor, rows, integersIn(shape), start);
  return rows;
}

/** What R prints of a matrix or a vector. */
export const rPrint: Dialect = {
  recognises: ({ text }) => /^[ \t]*(?:\[,\d+\]|\[1,\] +[-.\dNI]|\[1\] +[-\dNI])/m.test(text),

  read(cursor) {
    cursor.report.format = 'R console output';
    const gap = cursor.text.search(/reached '?(?:getOption|max)|suppressing \d/);
    if (gap >= 0) throw cursor.error(ELIDED, gap);
    noteRounding(cursor);
    while (hasMore(cursor) && cursor.take(PROMPT))
      cursor.report.note('What came before the printed result was skipped.');
    return problemOfGrid(cursor, cursor.peek(/\[1\]/y) ? readVector(cursor) : readMatrix(cursor));
  },
};
