import { HASH_COMMENT } from './comments.ts';
import type { Cursor } from './cursor.ts';

const PROMPT = />>>? /y;
const IMPORT = /(?:import numpy|from numpy import)\b[\w ,*]*(?=\n)/y;
const ASSIGNMENT = /[\p{L}_][\p{L}\d_.]{0,63} *=/uy;

function skipRemarks(cursor: Cursor): void {
  do cursor.skipWhitespace();
  while (cursor.take(HASH_COMMENT) ?? cursor.take(/%[^\n]*/y) ?? cursor.take(PROMPT) ?? cursor.take(IMPORT));
}

/** Steps over what may stand before the numbers: comments, a prompt, an import and `A =`. */
export function skipPreamble(cursor: Cursor): void {
  skipRemarks(cursor);
  if (cursor.take(ASSIGNMENT)) skipRemarks(cursor);
}
