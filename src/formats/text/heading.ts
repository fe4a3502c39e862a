import { HASH_COMMENT } from './comments.ts';
import type { Cursor } from './cursor.ts';

const MAX_TITLE_LINES = 16;
/** A line of words that is no statement of a script. */
const TITLE = /["\p{L}][^\n=[({]{0,200}(?=\n)/uy;

/** Steps over space and comments. */
export function skipComments(cursor: Cursor): void {
  do cursor.skipWhitespace();
  while (cursor.take(/(?:[!%]|```)[^\n]*/y) ?? cursor.take(HASH_COMMENT));
}

/** Looks for a header below any comments and titles. `readHeader` gives undefined where there is none. */
export function findHeader<Header>(cursor: Cursor, readHeader: () => Header | undefined): Header | undefined {
  cursor.offset = 0;
  for (let titles = 0; titles <= MAX_TITLE_LINES; titles++) {
    skipComments(cursor);
    const start = cursor.offset;
    const header = readHeader();
    if (header !== undefined) {
      if (titles > 0) cursor.report.note('The text above the header was skipped.');
      return header;
    }
    cursor.offset = start;
    if (!cursor.take(TITLE)) break;
  }
  return undefined;
}

export function expected(cursor: Cursor, what: string): Error {
  const found = cursor.peek(/\S{1,24}/y);
  return cursor.error(
    `Expected ${what}, but ${found ? `found "${found}"` : `the ${cursor.next ? 'line' : 'file'} ends`}.`,
  );
}
