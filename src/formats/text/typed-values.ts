import type { Scalar } from '../../core/numeric/complex.ts';
import { readConstant } from './script/constant.ts';
import { Cursor } from './shared/cursor.ts';
import { unclosed, unexpected } from './shared/mistakes.ts';

/** One typed number, such as `1-2i`. Throws an InputError. */
export function parseScalar(text: string): Scalar {
  const cursor = new Cursor(text);
  cursor.skipWhitespace();
  const value = readConstant(cursor, 'joins-imaginary');
  cursor.skipWhitespace();
  if (cursor.next !== '') throw unexpected(cursor, 'only one number');
  return value;
}

/** A typed list, with or without brackets, parted by spaces, commas or semicolons. Throws an InputError. */
export function parseScalars(text: string): Scalar[] {
  const cursor = new Cursor(text);
  cursor.skipWhitespace();
  const opening = cursor.offset;
  const bracketed = cursor.accept('[');
  const values: Scalar[] = [];
  cursor.skipWhitespace();
  do values.push(readConstant(cursor, 'separates'));
  while (cursor.take(/\s*[,;]\s*|\s+/y) && cursor.peek(/[^\]]/y));
  if (bracketed && !cursor.accept(']')) {
    throw cursor.next === '' ? unclosed(cursor, opening) : unexpected(cursor, 'a comma or "]"');
  }
  cursor.skipWhitespace();
  if (cursor.next !== '') throw unexpected(cursor, 'the end of the list');
  return values;
}
