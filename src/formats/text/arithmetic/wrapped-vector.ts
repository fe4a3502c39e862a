import type { ListRow } from '../../../core/arithmetic/expression.ts';
import type { Cursor } from '../shared/cursor.ts';

const LINE_WIDTH = 75;

/** NumPy breaks a long vector into lines, which MATLAB would take for rows. `literal` is the text with its brackets. */
export function unwrapped(cursor: Cursor, literal: string, rows: ListRow[]): ListRow[] {
  if (rows.length < 2 || /[,;]|\n[^ ]/.test(literal)) return rows;
  const width = rows[0].entries.length;
  const filled = literal.split('\n').slice(0, -1);
  const isFull = (line: string): boolean =>
    line.length <= LINE_WIDTH && line.length * (1 + 1 / width) >= LINE_WIDTH - 10;
  const even = rows.every(
    ({ entries }, k) => entries.length === width || (k === rows.length - 1 && entries.length < width),
  );
  // Only NumPy ends a number with its point.
  const dotted = /\d\.[\s\]]/.test(literal);
  if (!even || width < 2 || !(filled.every(isFull) || (dotted && rows.length === width))) return rows;
  const likely = filled.every(isFull) && (dotted || rows.length !== width) ? 'vector' : 'rows';
  const labels = { rows: 'Rows of a matrix', vector: 'One wrapped vector' };
  if (cursor.report.choose('lines', 'Lines', labels, likely) === 'rows') {
    cursor.report.note('Each line was read as a row, though NumPy prints a long vector in the same way.');
    return rows;
  }
  cursor.report.format = 'NumPy';
  cursor.report.note('The lines were read as one vector, wrapped as NumPy prints it.');
  return [{ offset: rows[0].offset, entries: rows.flatMap(({ entries }) => entries) }];
}
