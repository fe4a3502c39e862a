import { quotient } from '../../../core/arithmetic/functions.ts';
import { type Complex, isFiniteComplex, isZero, multiply, type Scalar } from '../../../core/numeric/complex.ts';
import type { Cursor } from '../shared/cursor.ts';
import { unclosed, unexpected } from '../shared/mistakes.ts';
import { readNumber, TOO_LARGE } from '../shared/number.ts';

export { DECIMAL, TOO_LARGE } from '../shared/number.ts';

/**
 * What a sign with a space before it and none after it does, as in `1 -2`: begin the next entry, go on with this one,
 * or go on only if the imaginary part of a real entry follows.
 */
export type LooseSign = 'separates' | 'joins' | 'joins-imaginary';

interface Term {
  value: Complex;
  form: 'real' | 'imaginary' | 'mixed';
}

export const SIGNED_IMAGINARY = /[+-][\d.]+(?:[eE][+-]?\d+)?[ijIJ]/y;
/** Only a plain denominator, or the `*i` of a complex number. */
const OPERATOR = / *\/ *(?=\.?\d)| *\* *(?=(?:im|[ijIJ])\b)|(?<=[ijIJ])\*(?=\.?\d)/y;
const ONLY_COMPLEX = 'In a table, parentheses may hold only a complex number, as in (1+2j).';

export function divideAt(cursor: Cursor, numerator: Complex, divisor: Complex, offset: number): Complex {
  if (isZero(divisor)) throw cursor.error('This fraction divides by zero.', offset);
  if (!isFiniteComplex(divisor)) throw cursor.error(TOO_LARGE, offset);
  return quotient(numerator, divisor);
}

/** Python's `(1+2j)`, or Fortran's `(1,2)`. */
function readParenthesised(cursor: Cursor): Term {
  const opening = cursor.offset++;
  const readPart = (): Term => {
    cursor.skipSpaces();
    const part = readSum(cursor, 'joins', true);
    cursor.skipSpaces();
    return part;
  };
  const first = readPart();
  const second = cursor.accept(',') ? readPart() : undefined;
  if (!cursor.accept(')')) {
    throw cursor.peek(/[\]\n;]|$/y) === undefined ? unexpected(cursor, '")"') : unclosed(cursor, opening);
  }
  if (second?.form === 'real' && first.form === 'real') {
    cursor.report.note('Each pair (a, b) was read as the complex number a + bi.');
    return { value: [first.value[0], second.value[0]], form: 'mixed' };
  }
  // Spreadsheets write a negative amount as (5).
  if (!second && first.form !== 'real') return first;
  throw cursor.error(ONLY_COMPLEX, opening);
}

function readUnsigned(cursor: Cursor, enclosed: boolean): Term {
  if (cursor.next === '(') {
    if (enclosed) throw cursor.error(ONLY_COMPLEX);
    return readParenthesised(cursor);
  }
  const [size, imaginary] = readNumber(cursor);
  return imaginary ? { value: [0, size], form: 'imaginary' } : { value: [size, 0], form: 'real' };
}

function readSigned(cursor: Cursor, enclosed: boolean): Term {
  const negative = cursor.next === '-';
  if (cursor.accept('+-')) cursor.take(/ */y);
  const term = readUnsigned(cursor, enclosed);
  // Subtracting from 0 gives no negative zero.
  return negative ? { value: [0 - term.value[0], 0 - term.value[1]], form: term.form } : term;
}

function readProduct(cursor: Cursor, enclosed: boolean): Term {
  let product = readSigned(cursor, enclosed);
  for (let divided = false; ; ) {
    const sign = cursor.take(OPERATOR);
    if (sign === undefined) return product;
    const start = cursor.offset;
    if (divided && sign.includes('/'))
      throw cursor.error('This looks like a date, and in a table nothing is computed.');
    divided = sign.includes('/');
    const factor = readSigned(cursor, enclosed);
    if (divided && factor.form !== 'real') {
      throw cursor.error('A fraction such as 1/2i could mean i/2 or 1/(2i). Write 1i/2 or -1i/2.', start);
    }
    const value = divided
      ? divideAt(cursor, product.value, factor.value, start)
      : multiply(product.value, factor.value);
    const turned = product.form === 'mixed' ? 'mixed' : product.form === 'real' ? 'imaginary' : 'real';
    product = { value, form: factor.form === 'real' ? product.form : turned };
  }
}

/** Moves to the sign of the entry's next term, if it has one. */
function findNextTerm(cursor: Cursor, looseSign: LooseSign, soFar: Term): boolean {
  const end = cursor.offset;
  // A tab always ends the entry.
  const loose = cursor.take(/ +/y) !== undefined && cursor.peek(/[+-]\S/y) !== undefined;
  const joins =
    !loose ||
    looseSign === 'joins' ||
    (looseSign === 'joins-imaginary' && soFar.form === 'real' && cursor.peek(SIGNED_IMAGINARY) !== undefined);
  if (joins && (cursor.next === '+' || cursor.next === '-')) return true;
  cursor.offset = end;
  return false;
}

function readSum(cursor: Cursor, looseSign: LooseSign, enclosed: boolean): Term {
  let sum = readProduct(cursor, enclosed);
  while (findNextTerm(cursor, looseSign, sum)) {
    const sign = cursor.offset;
    const direction = cursor.text[cursor.offset++] === '-' ? -1 : 1;
    cursor.take(/ */y);
    const { value, form } = readProduct(cursor, enclosed);
    if (sum.form === 'mixed' || form === 'mixed' || sum.form === form) {
      throw cursor.error('This sign joins two numbers that are not a real and an imaginary part.', sign);
    }
    sum = { value: [sum.value[0] + direction * value[0], sum.value[1] + direction * value[1]], form: 'mixed' };
  }
  return sum;
}

/**
 * Reads one real or complex cell of a table, and stops just after it. No arithmetic is done: `3 - 4` is more likely a
 * date or a stray dash.
 */
export function readScalar(cursor: Cursor, looseSign: LooseSign): Scalar {
  const start = cursor.offset;
  const { value } = readSum(cursor, looseSign, false);
  if (!isFiniteComplex(value)) throw cursor.error(TOO_LARGE, start);
  return value[1] === 0 ? value[0] + 0 : [value[0] + 0, value[1]];
}
