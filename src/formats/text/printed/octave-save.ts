import type { Scalar } from '../../../core/numeric/complex.ts';
import { readScalar } from '../arithmetic/scalar.ts';
import type { Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import type { Row } from '../shared/grid.ts';
import {
  checkCount,
  checkShape,
  hasMore,
  integersIn,
  type Listed,
  readPrintedRow,
  rowsAt,
  rowsOfListed,
  skipLine,
} from './lines.ts';
import { readWorkspace } from './workspace.ts';

const NUMERIC = /^(?:global )?(?:sparse |float )?(?:complex |bool |u?int\d+ )?(?:diagonal )?(?:matrix|scalar)$/;
const readEntry = (cursor: Cursor): Scalar => readScalar(cursor, 'separates');

function readVariable(cursor: Cursor): Row[] {
  const start = cursor.offset;
  const fields = new Map<string, string>();
  while (hasMore(cursor) && cursor.peek(/[#%]/y)) {
    const [key, value = ''] = skipLine(cursor).slice(1).split(':');
    fields.set(key.trim(), value.trim());
  }
  const type = fields.get('type') ?? 'matrix';
  if (!NUMERIC.test(type))
    throw cursor.error(`An Octave variable of type "${type.slice(0, 40)}" is not read. Save a full matrix.`, start + 1);
  const byColumns = fields.has('ndims');
  const shape = integersIn(byColumns ? skipLine(cursor) : `${fields.get('rows')} ${fields.get('columns')}`);
  if (shape.length > 2)
    throw cursor.error(`This array has ${shape.length} dimensions, but a matrix has two.`, start + 1);
  const lines: Row[] = [];
  while (hasMore(cursor)) if (!cursor.take(/[#%] [^\n]*/y)) lines.push(readPrintedRow(cursor, readEntry));
  const [sparse, diagonal] = [type.includes('sparse'), type.includes('diagonal')];
  if (shape.length < 2) {
    if (sparse || diagonal || byColumns) throw cursor.error('The size of this Octave variable is missing.', start + 1);
    return lines;
  }
  if (!sparse && !diagonal && !byColumns) {
    checkShape(cursor, lines, shape, start + 1);
    return lines;
  }
  const [height, width] = shape;
  const listed = lines.map(({ offset, entries }, k): Listed => {
    if (entries.length !== (sparse ? 3 : 1))
      throw cursor.error(`Expected ${sparse ? 'a row, a column and a value' : 'one value'}.`, offset);
    const place = sparse
      ? entries.slice(0, 2).map(Number)
      : diagonal
        ? [k + 1, k + 1]
        : [(k % height) + 1, Math.floor(k / height) + 1];
    return { offset, place, value: entries[entries.length - 1] };
  });
  const count = sparse ? integersIn(fields.get('nnz') ?? '')[0] : diagonal ? Math.min(height, width) : height * width;
  checkCount(cursor, listed, count, start + 1);
  if (byColumns && Math.min(height, width) === 1) return rowsAt(start, [listed.map(({ value }) => value)]);
  return rowsOfListed(cursor, listed, shape, start + 1);
}

/** The text format of Octave's `save`. */
export const octaveSave: Dialect = {
  recognises: ({ text }) =>
    text.includes('name: ') && /^[#%] name: .*\n(?:[#%] type: |[^#%]*\n[#%] name: )/m.test(text),

  read(cursor) {
    cursor.report.format = 'Octave text file';
    const container = cursor.text.search(/^[#%] type: (?:cell|(?:scalar )?struct)/m);
    if (container >= 0) throw cursor.error('An Octave cell or struct is not read from text. Use save -v7.', container);
    const sections = Array.from(cursor.text.matchAll(/^[#%] name: (.*)/gm), ({ 0: line, 1: name, index }) => ({
      name: name.trim(),
      start: index,
      body: index + line.length,
    }));
    return readWorkspace(cursor, sections, readVariable);
  },
};
