import { HASH_COMMENT } from './comments.ts';
import type { Cursor } from './cursor.ts';

const MAX_TITLE_LINES = 16;
/** A line of words that is no statement of a script. */
const TITLE = /["\p{L}][^\n=[({]{0,200}(?=\n)/uy;

const COMMENTS = new RegExp(`(?:\\s*(?:(?:[!%]|\`{3})[^\\n]*|${HASH_COMMENT.source})){1,1000}`, 'y');

/** Steps over space and comments. */
export function skipComments(cursor: Cursor): void {
  while (cursor.take(COMMENTS));
  cursor.skipWhitespace();
}

/** Looks for a header below any comments and titles. `readHeader` gives undefined where there is none. */
export function findHeader<Header>(cursor: Cursor, readHeader: () => Header | undefined): Header | undefined {
  const first = cursor.offset;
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
  cursor.offset = first;
  return undefined;
}

export function expected(cursor: Cursor, what: string): Error {
  const found = cursor.peek(/\S{1,24}/y);
  return cursor.error(
    `Expected ${what}, but ${found ? `found "${found}"` : `the ${cursor.next ? 'line' : 'file'} ends`}.`,
  );
}
