import type { InputError } from '../../../core/problems/input-error.ts';
import type { Cursor } from './cursor.ts';

export { MAX_NESTING, tooDeep, unclosed } from '../../../core/arithmetic/scanner.ts';

export const ELIDED =
  '"..." stands for entries that were left out of the print-out. Print the whole matrix, or save it as CSV.';

/** What the text at a fault starts with, and what to say about it. The first that fits is used. */
const CAUSES: [pattern: RegExp, explain: (found: string) => string][] = [
  [/\.{2,3}|[…⋮⋯⋱]/y, () => ELIDED],
  [/nan[ij]?\b/iy, () => 'NaN is not allowed: every entry must be a finite number.'],
  [/inf(?:inity)?[ij]?\b|∞/iy, () => 'Infinity is not allowed: every entry must be a finite number.'],
  [
    /[*/^:]/y,
    (sign) =>
      `"${sign}" is not read here, as nothing is computed. Write each entry as a decimal, or a fraction such as -3/4.`,
  ],
  [/[\p{L}_#\\][\p{L}\p{N}_./!?]{0,23}/uy, (word) => `"${word}" is not a number.`],
];

/** The error for text that cannot stand where the cursor is. */
export function unexpected(cursor: Cursor, expected: string): InputError {
  for (const [pattern, explain] of CAUSES) {
    const found = cursor.peek(pattern);
    if (found !== undefined) return cursor.error(explain(found));
  }
  if (cursor.next === '') return cursor.error(`Expected ${expected}, but the text ends.`);
  if (cursor.next === '\n') return cursor.error(`Expected ${expected}, but the line ends.`);
  return cursor.error(`Expected ${expected}, but found ${JSON.stringify(cursor.peek(/./suy))}.`);
}

/** How to answer an ambiguity, given as NAME=VALUE. */
export const askFor = (...answers: string[]): string =>
  `Choose in the menu on the page, or with ${answers.map((answer) => `--read ${answer}`).join(' or ')}.`;

/** A message as the page gives it, where there are menus and no flags. */
export const withoutFlags = (message: string): string => message.replace(/, or with --read .*$/s, '.');

export const unopened = (cursor: Cursor): InputError => cursor.error(`This "${cursor.next}" closes no bracket.`);

/** What follows a matrix might change it, as a transpose or a factor does, so it is never passed over. */
export function expectEnd(cursor: Cursor): void {
  cursor.take(/[\s;,]*/y);
  if (cursor.next === '') return;
  if (cursor.peek(/[\])}]/y)) throw unopened(cursor);
  const rest = JSON.stringify(cursor.peek(/.{1,20}/y));
  throw cursor.error(`The value is followed by ${rest}, which is not read.`);
}
