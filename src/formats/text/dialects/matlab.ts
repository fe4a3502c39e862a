import { blank, type Cursor } from '../cursor.ts';
import type { Dialect } from '../dialect.ts';
import { problemOfGrid, type Row } from '../grid.ts';
import { ELIDED, expectEnd, unclosed, unexpected } from '../mistakes.ts';
import { readScalar, type Spelling } from '../scalar.ts';
import { unwrapped } from '../wrapped-vector.ts';

const SPELLING: Spelling = { looseSign: 'separates', sums: true };

/** A comment up to its line's end, or a continuation with its line's end. */
const IGNORED = /[%#][^\n]*|\.\.\.(?!\.)[^\n]*\n?/g;

/** MATLAB ignores whatever follows `...`, but where that is more numbers, the dots come from a shortened print-out. */
function blankIgnored(cursor: Cursor): void {
  cursor.text = cursor.text.replace(IGNORED, (found: string, offset: number) => {
    if (found[0] === '.' && offset > cursor.offset) {
      const line = cursor.text.slice(cursor.text.lastIndexOf('\n', offset) + 1, offset);
      if (line.trim() === '' || /^\.\.\.[ \t]*[-+.,;\d\]]/.test(found)) throw cursor.error(ELIDED, offset);
    }
    return blank(found);
  });
}

/** Returns whether a comma ends the line. */
function readEntries(cursor: Cursor, { entries }: Row, spelling: Spelling): boolean {
  const atRowEnd = (): boolean => cursor.peek(/[;\n\]]|$/y) !== undefined;
  let comma = false;
  while (!atRowEnd()) {
    entries.push(readScalar(cursor, spelling));
    const spaced = cursor.skipSpaces();
    comma = cursor.accept(',');
    cursor.skipSpaces();
    if (!spaced && !comma && !atRowEnd()) throw unexpected(cursor, 'a space, a comma or "]"');
  }
  return comma && cursor.next === '\n';
}

/** Stops just after it. */
export function readMatlabLiteral(cursor: Cursor, spelling = SPELLING): Row[] {
  blankIgnored(cursor);
  const opening = cursor.offset++;
  const rows: Row[] = [];
  let danglingComma: number | undefined;
  for (cursor.take(/[\s;]*/y); !cursor.accept(']'); cursor.take(/[\s;]*/y)) {
    if (cursor.next === '') throw unclosed(cursor, opening);
    if (danglingComma !== undefined && rows[0].entries.length > 1) {
      throw cursor.error(
        'After a comma, a new line starts a row in MATLAB but not in Python. End each row with ";", or write np.array([…]).',
        danglingComma,
      );
    }
    const row: Row = { offset: cursor.offset, entries: [] };
    danglingComma = readEntries(cursor, row, spelling) ? cursor.text.lastIndexOf(',', cursor.offset) : undefined;
    rows.push(row);
  }
  return unwrapped(cursor, cursor.text.slice(opening, cursor.offset), rows);
}

/** `[1 2; 3 4]`, as MATLAB and Octave read it. */
export const matlab: Dialect = {
  recognises: (cursor) => cursor.next === '[',

  read(cursor) {
    cursor.report.format = 'MATLAB literal';
    const rows = readMatlabLiteral(cursor);
    expectEnd(cursor);
    return problemOfGrid(cursor, rows);
  },
};
