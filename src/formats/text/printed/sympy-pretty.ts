import type { Scalar } from '../../../core/numeric/complex.ts';
import { readConstant } from '../script/constant.ts';
import type { Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import { checkWidth, problemOfGrid, type Row } from '../shared/grid.ts';
import { expectEnd, unexpected } from '../shared/mistakes.ts';
import { CellCursor } from '../table/numbers.ts';

/** What stands between the brackets on one line. */
interface Line {
  offset: number;
  text: string;
}

const TOO_TALL = 'An entry of several lines is read only if it is a simple fraction. Paste what print(M) writes.';
const BAR = /─+/g;

/** The lines of each row. */
function takeRows(cursor: Cursor): Line[][] {
  const rows: Line[][] = [[]];
  while (cursor.take(/\s*[⎡⎢⎣[]/y)) {
    const line = { offset: cursor.offset, text: cursor.take(/[^⎤⎥⎦\]\n]*/y) ?? '' };
    if (!cursor.accept('⎤⎥⎦]')) throw unexpected(cursor, 'the bracket that ends the row');
    if (line.text.trim() === '') rows.push([]);
    else rows[rows.length - 1].push(line);
  }
  // Some pages drop the empty lines.
  const isSqueezed = rows.length === 1 && !rows[0].some(({ text }) => text.includes('─'));
  return isSqueezed ? rows[0].map((line) => [line]) : rows.filter((lines) => lines.length > 0);
}

/** Puts what stands over and under each bar on the bar's line. */
function flattened(cursor: Cursor, lines: Line[]): Line {
  if (lines.length === 1) return lines[0];
  const [above, { offset, text }, below] = lines;
  const isBesideBars = (line: Line): boolean =>
    line.text.split('').some((mark, k) => mark === '─' || (mark !== ' ' && text[k] !== '─'));
  if (lines.length !== 3 || isBesideBars(above) || isBesideBars(below)) throw cursor.error(TOO_TALL, above.offset);
  const part = (line: Line, start: number, bar: string): string => line.text.slice(start, start + bar.length).trim();
  return { offset, text: text.replace(BAR, (bar, k) => `((${part(above, k, bar)})/(${part(below, k, bar)}))`) };
}

function readRow(cursor: Cursor, { offset, text }: Line): Row {
  const inside = new CellCursor(cursor, offset, text);
  const entries: Scalar[] = [];
  // Two spaces part the entries, so a sign after them starts one even if a space follows it.
  for (const { 0: cell, index } of text.matchAll(/\S+(?: \S+)*/g)) {
    inside.text = text.slice(0, index + cell.length);
    for (inside.offset = index; inside.next !== ''; inside.skipSpaces())
      entries.push(readConstant(inside, 'separates'));
  }
  return { offset, entries };
}

/** SymPy's pretty print, which draws brackets as tall as the matrix and leaves a line empty between rows. */
export const sympyPretty: Dialect = {
  recognises: ({ text }) => text.includes('⎡') || (text.includes('[  ') && /\]\n *\[ +\]\n *\[/.test(text)),

  read(cursor) {
    cursor.report.format = 'SymPy pretty print';
    const tall = cursor.text.search(/[╱╲]/);
    if (tall >= 0) throw cursor.error(TOO_TALL, tall);
    cursor.take(/\s*(?:(?:>>>|In \[\d+\]:)[^\n]*\s*){0,50}(?:Out\[\d+\]:|\w+ *=)?\s*/y);
    if (!cursor.peek(/[⎡[]/y)) throw cursor.error('Only a prompt or a name may come before the matrix.');
    const rows: Row[] = [];
    for (const lines of takeRows(cursor)) {
      checkWidth(cursor, rows[0]);
      rows.push(readRow(cursor, flattened(cursor, lines)));
    }
    cursor.take(/\s*>>>/y);
    expectEnd(cursor);
    return problemOfGrid(cursor, rows);
  },
};
