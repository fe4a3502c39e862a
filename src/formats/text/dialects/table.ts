import { blank } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import { NO_NUMBERS, problemOfGrid } from '../shared/grid.ts';
import { splitLines } from '../table/cells.ts';
import { type Delimiter, findDelimiter } from '../table/delimiter.ts';
import { withoutLabels } from '../table/labels.ts';
import { withoutMargins } from '../table/margins.ts';
import { findDecimalMark, readCell } from '../table/numbers.ts';

/** Stricter than in a literal: `50%` and `#N/A` are cells gone wrong, and must not vanish. */
const COMMENT = /(?<=^|\s)#+ [^\n]*|^ *[%#](?: [^\n]*)?$/gm;
/** A line drawn under a title or a header. */
const RULE = /^(?=.*(?:---|===))[-=|:+ ]+$/gm;

const FORMATS: Record<Delimiter, string> = {
  ',': 'CSV',
  ';': 'CSV with semicolons',
  '\t': 'Tab-separated table',
  '|': 'Table with bars',
  ' ': 'Plain table',
};

/** A row to a line: CSV, TSV and columns parted by spaces. It has no mark of its own, so it takes any text. */
export const table: Dialect = {
  recognises: () => true,

  read(cursor) {
    const { report } = cursor;
    // The preamble took the first row's leading tabs, which may end empty cells.
    const lineStart = cursor.text.lastIndexOf('\n', cursor.offset - 1) + 1;
    if (cursor.text.slice(lineStart, cursor.offset).trim() === '') cursor.offset = Math.min(lineStart, cursor.offset);
    cursor.text = cursor.text.replace(COMMENT, blank).replace(RULE, blank);
    const delimiter = findDelimiter(cursor);
    report.format = FORMATS[delimiter];
    // The bar that opens a Markdown row ends no cell.
    if (delimiter === '|') cursor.text = cursor.text.replace(/^ *\|(?=.*\| *$)/gm, blank);
    const lines = splitLines(cursor, delimiter);
    if (lines.length === 0) throw cursor.error(NO_NUMBERS, 0);
    const { rows, names } = withoutMargins(cursor, lines);
    const data = withoutLabels(cursor, rows, names);
    const mark = findDecimalMark(cursor, data, delimiter);
    if (mark === 'comma') report.note('Commas were read as decimal marks.');
    return problemOfGrid(
      cursor,
      data.map((cells, i) => ({
        offset: (cells[0] ?? rows[rows.length - data.length + i][0]).offset,
        entries: cells.map((cell) => readCell(cursor, cell, mark)),
      })),
    );
  },
};
