import { blank, type Cursor } from './cursor.ts';

/** A `#` comment. What a spreadsheet writes for a failed cell, such as #N/A or #DIV/0!, is not one. */
export const HASH_COMMENT = /#(?!N\/A|[A-Z/0]{3,8}[!?])[^\n]*/y;

/** Blanks out MATLAB's `%{ … %}`, whose marks stand alone on their lines and may nest. */
export function blankBlockComments(cursor: Cursor): void {
  const marks = [...cursor.text.matchAll(/^[ \t]*[%#]([{}])[ \t]*$/gm)];
  const pieces: string[] = [];
  let [depth, opening, copied] = [0, 0, 0];
  for (const { 0: line, 1: brace, index } of marks) {
    if (brace === '{') {
      if (depth++ === 0) opening = index;
    } else if (depth > 0 && --depth === 0) {
      pieces.push(cursor.text.slice(copied, opening), blank(cursor.text.slice(opening, index + line.length)));
      copied = index + line.length;
    }
  }
  if (depth > 0) throw cursor.error('This block comment is never closed.', opening);
  cursor.text = pieces.join('') + cursor.text.slice(copied);
}
