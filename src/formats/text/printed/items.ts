import type { Cursor } from '../cursor.ts';
import { unclosed, unexpected } from '../mistakes.ts';

/** Reads items parted by commas, from the opening bracket at the cursor to just after `closing`. */
export function readItems(cursor: Cursor, closing: string, readItem: () => void): void {
  const opening = cursor.offset++;
  do {
    cursor.skipWhitespace();
    if (cursor.next === '') throw unclosed(cursor, opening);
    readItem();
    cursor.skipWhitespace();
  } while (cursor.accept(','));
  if (cursor.next === '') throw unclosed(cursor, opening);
  if (!cursor.accept(closing)) throw unexpected(cursor, `a comma or "${closing}"`);
}
