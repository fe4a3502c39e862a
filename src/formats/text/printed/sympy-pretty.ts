import type { Dialect } from '../dialect.ts';
import { checkWidth, problemOfGrid, type Row } from '../grid.ts';
import { expectEnd } from '../mistakes.ts';
import { readConstant } from '../script/constant.ts';

/** SymPy's pretty print, which draws brackets as tall as the matrix and leaves a line empty between rows. */
export const sympyPretty: Dialect = {
  recognises: ({ text }) => text.includes('⎡'),

  read(cursor) {
    cursor.report.format = 'SymPy pretty print';
    const stacked = cursor.text.search(/[─╱╲]/);
    const refuseStacked = (offset: number): Error =>
      cursor.error('An entry that takes several lines is not read. Paste what print(M) writes.', offset);
    if (stacked >= 0) throw refuseStacked(stacked);
    cursor.take(/\s*(?:(?:>>>|In \[\d+\]:)[^\n]*\s*){0,50}(?:Out\[\d+\]:|\w+ *=)?\s*/y);
    if (cursor.next !== '⎡') throw cursor.error('Only a prompt or a name may come before the matrix.');
    const rows: Row[] = [];
    for (let afterRow = false; cursor.take(/\s*[⎡⎢⎣] */y); ) {
      const row: Row = { offset: cursor.offset, entries: [] };
      for (; !cursor.accept('⎤⎥⎦'); cursor.skipSpaces()) row.entries.push(readConstant(cursor, 'separates'));
      if (afterRow && row.entries.length > 0 && row.entries.length !== rows[0].entries.length)
        throw refuseStacked(row.offset);
      afterRow = row.entries.length > 0;
      if (!afterRow) continue;
      checkWidth(cursor, rows[0]);
      rows.push(row);
    }
    cursor.take(/\s*>>>/y);
    expectEnd(cursor);
    return problemOfGrid(cursor, rows);
  },
};
