import { blankMatches, HASH_COMMENT } from './comments.ts';
import { blank, type Cursor } from './cursor.ts';
import { PROMPT } from './prompts.ts';

export const NAME = /[\p{L}_][\p{L}\d_.]{0,63}/uy;
const ASSIGNMENT = new RegExp(`${NAME.source} *=`, 'uy');
const IMPORT = /(?:import numpy|from numpy import)\b[\w ,*]*(?=\n)/y;

/** Blanks out the Markdown fence around text copied from a chat or a README. */
export function blankFence(cursor: Cursor): void {
  if (cursor.text.includes('```')) cursor.text = blankMatches(cursor.text, /^ *```[\w+-]* *$/gm);
}

/** Steps over prompts, imports and the comments among them. */
export function skipRemarks(cursor: Cursor): void {
  do cursor.skipWhitespace();
  while (cursor.take(PROMPT) ?? cursor.take(IMPORT) ?? cursor.take(/%[^\n]*/y) ?? cursor.take(HASH_COMMENT));
}

/** Steps over `A =`, and the remarks that follow it. */
export function skipName(cursor: Cursor): void {
  if (cursor.take(ASSIGNMENT)) skipRemarks(cursor);
}

/** Words that may say that something is done to what follows, or that stand for a number themselves. */
const MEANINGFUL =
  /\b(?:inv|inverse|transposed?|adjoint|conj|conjugate|negative|minus|times|twice|half|squared?(?! matrix)|sqrt|exp|diag|diagonal(?! matrix)|toeplitz|nan|inf|na|pi)\b/i;

/** Steps over a label that matches, and notes it. */
export function skipLabel(cursor: Cursor, pattern: RegExp): string | undefined {
  const label = cursor.peek(pattern);
  if (label === undefined || MEANINGFUL.test(label)) return undefined;
  cursor.offset += label.length;
  if (cursor.report.notes.length < 8) cursor.report.note(`The label "${label.trim()}" was skipped.`);
  return label;
}

export const COLON_LABEL = /\p{L}(?:[\p{L}\d _'-]|\([\p{L}\d /]{1,30}\)){0,80}:(?![=:])[ \t]*/uy;
const LIST_AHEAD = String.raw`(?=[-+]?\.?\d[-+\d.eEij/]*(?: *[,;] *| +)[-+]?\.?\d)`;
const ROW_LABEL = new RegExp(COLON_LABEL.source + LIST_AHEAD, 'uy');
const WORD_LABEL = new RegExp(String.raw`(?:\p{L}{2,30} +){1,8}${LIST_AHEAD}|[^\P{L}ijIJ] +(?=\.?\d[\d.]*,)`, 'uy');

/**
 * Blanks out a label that has no delimiter after it, as in `terms: 2, -9, 7`. A table would take the first number for a
 * part of the label.
 */
export function blankRowLabels(cursor: Cursor): void {
  const { text, offset: start } = cursor;
  if (!cursor.peek(/\p{L}/uy)) return;
  const [first, second] = text.slice(start).trimEnd().split('\n', 2);
  const commasIn = (line: string): number => line.length - line.replaceAll(',', '').length;
  if (second === undefined) {
    if (!skipLabel(cursor, ROW_LABEL)) skipLabel(cursor, WORD_LABEL);
    cursor.text = text.slice(0, start) + blank(text.slice(start, cursor.offset)) + text.slice(cursor.offset);
  } else if (commasIn(first) > 0 && commasIn(first) === commasIn(second) && skipLabel(cursor, ROW_LABEL)) {
    cursor.text = blankMatches(text, new RegExp(`^ *${ROW_LABEL.source}`, 'gmu'));
  }
  cursor.offset = start;
}
