import type { Cursor } from './cursor.ts';
import { unexpected } from './mistakes.ts';

export const TOO_LARGE = 'This number is too large for double precision, which ends near 1.8e308.';
export const DECIMAL = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
/** Fortran's D and Q, and Julia's single precision. */
const OTHER_EXPONENT = /[dDqQ][+-]?\d+|(?<=\.\d{1,20})f-?\d+/y;
/** Fortran drops the letter to make room for a third digit. */
const BARE_EXPONENT = /(?<=(?<![\d.])\d?\.\d{1,40})[+-][1-3]\d\d(?=[\s,;)]|$)(?! *\*)/y;
const IMAGINARY_UNIT = /(?:im|[ijIJ𝑖ⅈ])(?![\p{L}\d_])/uy;
/** The rest of something like `2x` or `1.2.3`. */
const GLUED = /(?!\.[.*/^'])[\p{L}\d_.]{1,24}/uy;

export function readDigits(cursor: Cursor, inTable: boolean): string | undefined {
  const digits = cursor.take(DECIMAL);
  if (digits === undefined || cursor.next <= ' ' || cursor.next === ',' || /e/i.test(digits)) return digits;
  const lettered = cursor.take(OTHER_EXPONENT);
  if (lettered) return `${digits}e${lettered.slice(1)}`;
  const bare = inTable && cursor.take(BARE_EXPONENT);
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
