import type { Cursor } from './cursor.ts';

/** A `#` comment. What a spreadsheet writes for a failed cell, such as #N/A or #DIV/0!, is not one. */
export const HASH_COMMENT = /#(?!N\/A|[A-Z/0]{3,8}[!?])[^\n]*/y;

/** Puts spaces over pieces of a text, from left to right, in memory that does not grow with their number. */
export class Blanker {
  readonly #text: string;
  readonly #joined: string[] = [];
  #pieces: string[] = [];
  #copied = 0;

  constructor(text: string) {
    this.#text = text;
  }

  blank(start: number, end: number): void {
    this.#pieces.push(this.#text.slice(this.#copied, start), ' '.repeat(end - start));
    this.#copied = end;
    if (this.#pieces.length < 4096) return;
    this.#joined.push(this.#pieces.join(''));
    this.#pieces = [];
  }

  finish(): string {
    return this.#copied === 0
      ? this.#text
      : [...this.#joined, ...this.#pieces, this.#text.slice(this.#copied)].join('');
  }
}

/** The pattern must be global. */
export function blankMatches(text: string, pattern: RegExp): string {
  const blanker = new Blanker(text);
  for (const { 0: found, index } of text.matchAll(pattern)) blanker.blank(index, index + found.length);
  return blanker.finish();
}

/** Blanks out MATLAB's `%{ … %}`, whose marks stand alone on their lines and may nest. */
function blankBlockComments(cursor: Cursor): void {
  if (!cursor.text.includes('{')) return;
  const blanker = new Blanker(cursor.text);
  let [depth, opening] = [0, 0];
  for (const { 0: line, 1: brace, index } of cursor.text.matchAll(/^[ \t]*[%#]([{}])[ \t]*$/gm)) {
    if (brace === '{') {
      if (depth++ === 0) opening = index;
    } else if (depth > 0 && --depth === 0) blanker.blank(opening, index + line.length);
  }
  if (depth > 0) throw cursor.error('This block comment is never closed.', opening);
  cursor.text = blanker.finish();
}

/** What a spreadsheet writes for a failed cell, such as #N/A or #DIV/0!, is no comment. Nor is the start of a block. */
const LEADING = /(?:\s*(?:#(?!N\/A|[A-Z/0]{3,8}[!?]|=[^=])|%|\/\/)[^\n]*){1,1000}/y;
/** Among data, only what no table could hold. */
const LATER = /^ *[%#](?: [^\n]*)?$(?:\n *[%#](?: [^\n]*)?$){0,1000}/gm;

/** Blanks out the lines that are comments in every format, many at a time. */
export function blankCommentLines(cursor: Cursor): void {
  blankBlockComments(cursor);
  const start = cursor.offset;
  while (cursor.take(LEADING));
  const blanker = new Blanker(cursor.text);
  blanker.blank(start, cursor.offset);
  const text = blanker.finish();
  cursor.text = text.includes('#') || text.includes('%') ? blankMatches(text, LATER) : text;
  cursor.offset = start;
}
