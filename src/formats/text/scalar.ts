import type { Scalar } from '../../core/numeric/complex.ts';
import type { Cursor } from './cursor.ts';
import { unclosed, unexpected } from './mistakes.ts';

/** How a dialect spells one entry. */
export interface Spelling {
  /**
   * What a sign with a space before it and none after it does, as in `1 -2`: begin the next entry, go on with this
   * one, or go on only if the imaginary part of a real entry follows.
   */
  looseSign: 'separates' | 'joins' | 'joins-imaginary';
  /** Whether `3 - 4` is −1. In a table it is more likely a date or a stray dash, and only `a + bi` is one entry. */
  sums: boolean;
}

interface Term {
  re: number;
  im: number;
  form: 'real' | 'imaginary' | 'mixed';
}

export const MAX_NESTING = 64;
export const TOO_LARGE = 'This number is too large for double precision, which ends near 1.8e308.';
export const DECIMAL = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const IMAGINARY_UNIT = /[ijIJ](?![\p{L}\d_])/uy;
const SIGNED_IMAGINARY = new RegExp(`[+-]${DECIMAL.source}[ijIJ]`, 'y');
/** The rest of something like `2x` or `1.2.3`. */
const GLUED = /(?!\.\.)[\p{L}\p{N}_.]{1,24}/uy;

function readNumber(cursor: Cursor): Term {
  const start = cursor.offset;
  const digits = cursor.take(DECIMAL);
  const imaginary = cursor.take(IMAGINARY_UNIT) !== undefined;
  if (digits === undefined && !imaginary) throw unexpected(cursor, 'a number');
  if (cursor.take(GLUED)) {
    const word = cursor.text.slice(Math.max(start, cursor.offset - 40), cursor.offset);
    throw cursor.error(`"${word}" is not a number.`, start);
  }
  const value = Number(digits ?? 1);
  return imaginary ? { re: 0, im: value, form: 'imaginary' } : { re: value, im: 0, form: 'real' };
}

function readParenthesised(cursor: Cursor, { sums }: Spelling, depth: number): Term {
  if (depth === MAX_NESTING) throw cursor.error(`Parentheses are nested too deeply: the limit is ${MAX_NESTING}.`);
  const opening = cursor.offset++;
  cursor.skipSpaces();
  const value = readSum(cursor, { looseSign: 'joins', sums }, depth + 1);
  // Spreadsheets write a negative amount as (5).
  if (!sums && value.form === 'real') {
    throw cursor.error('In a table, parentheses may hold only a complex number, as in (1+2j).', opening);
  }
  cursor.skipSpaces();
  if (cursor.accept(')')) return value;
  throw cursor.peek(/[\]\n;]|$/y) === undefined ? unexpected(cursor, '")"') : unclosed(cursor, opening);
}

/** Divides by the plain number that follows a slash, if there is one. */
function readDenominator(cursor: Cursor, numerator: Term): Term {
  if (!cursor.take(/ *\/ *(?=\.?\d)/y)) return numerator;
  const start = cursor.offset;
  const { re: divisor, form } = readNumber(cursor);
  if (form !== 'real')
    throw cursor.error('A fraction such as 1/2i could mean i/2 or 1/(2i). Write 1i/2 or -1i/2.', start);
  if (divisor === 0) throw cursor.error('This fraction divides by zero.', start);
  if (!Number.isFinite(divisor)) throw cursor.error(TOO_LARGE, start);
  return { ...numerator, re: numerator.re / divisor, im: numerator.im / divisor };
}

function readTerm(cursor: Cursor, spelling: Spelling, depth: number): Term {
  const negative = cursor.next === '-';
  if (cursor.accept('+-')) cursor.take(/ */y);
  const numerator = cursor.next === '(' ? readParenthesised(cursor, spelling, depth) : readNumber(cursor);
  const term = readDenominator(cursor, numerator);
  // Subtracting from 0 gives no negative zero.
  return negative ? { re: 0 - term.re, im: 0 - term.im, form: term.form } : term;
}

/** Moves to the sign of the entry's next term, if it has one. */
function findNextTerm(cursor: Cursor, { looseSign, sums }: Spelling, soFar: Term): boolean {
  const end = cursor.offset;
  // In a table a tab always ends the entry.
  const spaced = cursor.take(sums ? /[ \t]+/y : / +/y) !== undefined;
  const loose = spaced && cursor.peek(/[+-]\S/y) !== undefined;
  const joins =
    !loose ||
    looseSign === 'joins' ||
    (looseSign === 'joins-imaginary' && soFar.form === 'real' && cursor.peek(SIGNED_IMAGINARY) !== undefined);
  if (joins && (cursor.next === '+' || cursor.next === '-')) return true;
  cursor.offset = end;
  return false;
}

function readSum(cursor: Cursor, spelling: Spelling, depth: number): Term {
  let sum = readTerm(cursor, spelling, depth);
  while (findNextTerm(cursor, spelling, sum)) {
    const sign = cursor.offset;
    const direction = cursor.text[cursor.offset++] === '-' ? -1 : 1;
    cursor.take(spelling.sums ? /[ \t]*/y : / */y);
    const term = readTerm(cursor, spelling, depth);
    if (!spelling.sums && (sum.form === 'mixed' || term.form === 'mixed' || sum.form === term.form)) {
      throw cursor.error('This sign joins two numbers that are not a real and an imaginary part.', sign);
    }
    const form = sum.form === term.form ? sum.form : 'mixed';
    sum = { re: sum.re + direction * term.re, im: sum.im + direction * term.im, form };
  }
  return sum;
}

/** Reads one real or complex entry, and stops just after it. */
export function readScalar(cursor: Cursor, spelling: Spelling): Scalar {
  const start = cursor.offset;
  const { re, im } = readSum(cursor, spelling, 0);
  if (!Number.isFinite(re) || !Number.isFinite(im)) {
    throw cursor.error(TOO_LARGE, start);
  }
  return im === 0 ? re : [re, im];
}
