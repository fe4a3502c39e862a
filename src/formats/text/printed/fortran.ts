import { readScalar } from '../arithmetic/scalar.ts';
import type { Dialect } from '../shared/dialect.ts';
import { problemOfGrid, type Row } from '../shared/grid.ts';
import { hasMore, readPrintedRow } from './lines.ts';

/** Rows of `(re,im)`, as Fortran and C++ print them. */
export const complexPairs: Dialect = {
  recognises: (cursor) =>
    cursor.peek(/\s*\( *[-+.\d][-+.\deEdDqQ]* *, *[-+.\d][-+.\deEdDqQ]* *\)(?![ \t]+-?\d)/y) !== undefined,

  read(cursor) {
    cursor.report.format = 'Fortran complex pairs';
    const rows: Row[] = [];
    while (hasMore(cursor)) {
      rows.push(
        readPrintedRow(cursor, () => {
          const entry = readScalar(cursor, 'separates');
          cursor.take(/ *[,;]/y);
          return entry;
        }),
      );
    }
    return problemOfGrid(cursor, rows);
  },
};
