import { HASH_COMMENT } from './comments.ts';
import { blank, type Cursor } from './cursor.ts';

const PROMPT = />>>? /y;
const IMPORT = /(?:import numpy|from numpy import)\b[\w ,*]*(?=\n)/y;
export const NAME = /[\p{L}_][\p{L}\d_.]{0,63}/uy;
const ASSIGNMENT = new RegExp(`${NAME.source} *=`, 'uy');

/** Blanks out the Markdown fence around text copied from a chat or a README. */
export function blankFence(cursor: Cursor): void {
  if (cursor.peek(/\s*```/y)) cursor.text = cursor.text.replace(/^ *```[\w+-]* *$/gm, blank);
}

/** Steps over comments, a prompt and an import. */
export function skipRemarks(cursor: Cursor): void {
  do cursor.skipWhitespace();
  while (cursor.take(HASH_COMMENT) ?? cursor.take(/%[^\n]*/y) ?? cursor.take(PROMPT) ?? cursor.take(IMPORT));
}

/** Steps over `A =`, and the remarks that follow it. */
export function skipName(cursor: Cursor): void {
  if (cursor.take(ASSIGNMENT)) skipRemarks(cursor);
}
