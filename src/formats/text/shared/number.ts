import { readDigits as readPlainDigits } from '../../../core/arithmetic/digits.ts';
import type { Cursor } from './cursor.ts';
import { unexpected } from './mistakes.ts';

export { DECIMAL, TOO_LARGE } from '../../../core/arithmetic/digits.ts';

/** Fortran drops the letter to make room for a third digit. */
const BARE_EXPONENT = /(?<=(?<![\d.])\d?\.\d{1,40})[+-][1-3]\d\d(?=[\s,;)]|$)(?! *\*)/y;
const IMAGINARY_UNIT = /(?:im|[ijIJ𝑖ⅈ])(?![\p{L}\d_])/uy;
/** The rest of something like `2x` or `1.2.3`. */
const GLUED = /(?!\.[.*/^'])[\p{L}\d_.]{1,24}/uy;

export function readDigits(cursor: Cursor, inTable: boolean): string | undefined {
  const digits = readPlainDigits(cursor);
  const bare =
    inTable && digits !== undefined && '+-'.includes(cursor.next) && !/e/i.test(digits) && cursor.take(BARE_EXPONENT);
  if (!bare) return digits;
  cursor.report.note('A number such as 1.0-100 was read as Fortran writes it, for 1.0e-100.');
  return `${digits}e${bare}`;
}

export function refuseGlued(cursor: Cursor, start: number): void {
  if (!cursor.take(GLUED)) return;
  const word = cursor.text.slice(Math.max(start, cursor.offset - 40), cursor.offset);
  throw cursor.error(`"${word}" is not a number.`, start);
}

/** An unsigned number in a table, real or imaginary. */
export function readNumber(cursor: Cursor): [size: number, imaginary: boolean] {
  const start = cursor.offset;
  const digits = readDigits(cursor, true);
  const imaginary = cursor.take(IMAGINARY_UNIT) !== undefined;
  if (digits === undefined && !imaginary) throw unexpected(cursor, 'a number');
  refuseGlued(cursor, start);
  return [Number(digits ?? 1), imaginary];
}
