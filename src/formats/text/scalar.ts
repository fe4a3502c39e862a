import { type Complex, isFiniteComplex, isZero, multiply, type Scalar } from '../../core/numeric/complex.ts';
import { FUNCTIONS, power, quotient } from './arithmetic/functions.ts';
import type { Cursor } from './cursor.ts';
import { unclosed, unexpected } from './mistakes.ts';
import { readNumber, TOO_LARGE } from './number.ts';

export { DECIMAL, TOO_LARGE } from './number.ts';

/** How a dialect spells one entry. */
export interface Spelling {
  /**
   * What a sign with a space before it and none after it does, as in `1 -2`: begin the next entry, go on with this
   * one, or go on only if the imaginary part of a real entry follows.
   */
  looseSign: 'separates' | 'joins' | 'joins-imaginary';
  /**
   * Whether arithmetic is done, so that `3 - 4` is −1. In a table that is more likely a date or a stray dash, and only
   * `a + bi` and fractions are one entry.
   */
  sums: boolean;
  /** Matches ahead of a factor that needs no `*`, as in `2 I`. */
  juxtaposed?: RegExp;
  /** Whether `1/2 I` is known to be I/2. */
  dividesFirst?: boolean;
  /** Reads a piece of the dialect's own notation, if one is next. `group` reads from an opening bracket on. */
  readSpecial?(cursor: Cursor, group: () => Complex): Complex | undefined;
}

interface Term {
  value: Complex;
  form: 'real' | 'imaginary' | 'mixed';
}

export const MAX_NESTING = 64;
const SIGNED_IMAGINARY = /[+-][\d.]+(?:[eE][+-]?\d+)?[ijIJ]/y;
const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const MODULE = /(?:np|numpy|c?math)\./y;
const CALL = new RegExp(`(?:${Object.keys(FUNCTIONS).join('|')})(?=\\()`, 'iy');
const PI = /(?:[pP]i|π)(?![\p{L}\d_])/uy;

const termOf = (value: Complex): Term => ({
  value,
  form: value[1] === 0 ? 'real' : value[0] === 0 ? 'imaginary' : 'mixed',
});

export function divideAt(cursor: Cursor, numerator: Complex, divisor: Complex, offset: number): Complex {
  if (isZero(divisor)) throw cursor.error('This fraction divides by zero.', offset);
  if (!isFiniteComplex(divisor)) throw cursor.error(TOO_LARGE, offset);
  return quotient(numerator, divisor);
}

/** From one to `most` values in brackets, parted by commas. */
function readGroup(cursor: Cursor, spelling: Spelling, depth: number, most = 1): Term[] {
  if (depth === MAX_NESTING) throw cursor.error(`Parentheses are nested too deeply: the limit is ${MAX_NESTING}.`);
  const closing = CLOSING[cursor.next];
  const opening = cursor.offset++;
  const terms: Term[] = [];
  do {
    cursor.skipSpaces();
    terms.push(readSum(cursor, { ...spelling, looseSign: 'joins' }, depth + 1));
    cursor.skipSpaces();
  } while (terms.length < most && cursor.accept(','));
  if (cursor.accept(closing)) return terms;
  throw cursor.peek(/[\]\n;]|$/y) === undefined ? unexpected(cursor, `"${closing}"`) : unclosed(cursor, opening);
}

/** Only here is `(1,2)` Fortran's complex number: in a literal it may be a row. */
function readParenthesisedCell(cursor: Cursor, spelling: Spelling, depth: number): Term {
  const opening = cursor.offset;
  const [first, second] = readGroup(cursor, spelling, depth, 2);
  if (second?.form === 'real' && first.form === 'real') {
    cursor.report.note('Each pair (a, b) was read as the complex number a + bi.');
    return { value: [first.value[0], second.value[0]], form: 'mixed' };
  }
  // Spreadsheets write a negative amount as (5).
  if (!second && first.form !== 'real') return first;
  throw cursor.error('In a table, parentheses may hold only a complex number, as in (1+2j).', opening);
}

function readNamed(cursor: Cursor, spelling: Spelling, depth: number): Complex | undefined {
  const start = cursor.offset;
  cursor.take(MODULE);
  if (cursor.take(PI)) return [Math.PI, 0];
  if (cursor.take(/√(?=[\d(])/y)) return FUNCTIONS.sqrt.apply(readAtom(cursor, spelling, depth).value, [0, 0]);
  const name = cursor.take(CALL)?.toLowerCase();
  if (name === undefined) {
    cursor.offset = start;
    return undefined;
  }
  const { inputs, apply } = FUNCTIONS[name];
  const values = readGroup(cursor, spelling, depth, inputs).map(({ value }) => value);
  if (values.length < inputs) throw cursor.error(`${name} takes ${inputs} numbers.`, start);
  const value = apply(values[0], values[1]);
  if (![...values, value].every(isFiniteComplex)) throw cursor.error(`${name} has no finite value here.`, start);
  return value;
}

function readAtom(cursor: Cursor, spelling: Spelling, depth: number): Term {
  const { next } = cursor;
  if (next === '(') {
    return spelling.sums ? readGroup(cursor, spelling, depth)[0] : readParenthesisedCell(cursor, spelling, depth);
  }
  if (spelling.sums && !(next >= '0' && next <= '9')) {
    const value =
      spelling.readSpecial?.(cursor, () => readGroup(cursor, spelling, depth)[0].value) ??
      readNamed(cursor, spelling, depth);
    if (value) return termOf(value);
  }
  const [size, imaginary] = readNumber(cursor, spelling);
  return imaginary ? { value: [0, size], form: 'imaginary' } : { value: [size, 0], form: 'real' };
}

function readSigned(cursor: Cursor, read: () => Term): Term {
  const negative = cursor.next === '-';
  if (cursor.accept('+-')) cursor.take(/ */y);
  const term = read();
  // Subtracting from 0 gives no negative zero.
  return negative ? { value: [0 - term.value[0], 0 - term.value[1]], form: term.form } : term;
}

const RAISES = / *(?:\.?\^|\*\*) */y;

function readPower(cursor: Cursor, spelling: Spelling, depth: number): Term {
  const base = readAtom(cursor, spelling, depth);
  const { offset } = cursor;
  if (!spelling.sums || !cursor.take(RAISES)) return base;
  const exponent = readSigned(cursor, () => readAtom(cursor, spelling, depth));
  if (cursor.peek(RAISES) || /\dim$/.test(cursor.text.slice(Math.max(0, offset - 3), offset))) {
    throw cursor.error('Languages differ on how this power is grouped. Add parentheses.', offset);
  }
  const value = power(base.value, exponent.value);
  if (!isFiniteComplex(value)) throw cursor.error('This power is too large, or has no value.', offset);
  return termOf(value);
}

/** In a table, only a plain denominator, or the `*i` of a complex number. */
const CELL_OPERATOR = / *\/ *(?=\.?\d)| *\* *(?=(?:im|[ijIJ])\b)|(?<=[ijIJ])\*(?=\.?\d)/y;
const OPERATOR = / *(?:\.?[*/]|[×·]) */y;

function readProduct(cursor: Cursor, spelling: Spelling, depth: number): Term {
  const readFactor = (): Term => readSigned(cursor, () => readPower(cursor, spelling, depth));
  let product = readFactor();
  for (let divided = false; ; ) {
    const sign =
      cursor.take(spelling.sums ? OPERATOR : CELL_OPERATOR) ??
      (spelling.juxtaposed && cursor.take(spelling.juxtaposed));
    if (sign === undefined) return product;
    const start = cursor.offset;
    const unsigned = divided && sign.trim() === '' && !spelling.dividesFirst;
    if (divided && !spelling.sums && sign.includes('/'))
      throw cursor.error('This looks like a date, and in a table nothing is computed.');
    divided = sign.includes('/');
    const literal = cursor.peek(/[\d.]/y) !== undefined;
    const factor = readFactor();
    if (unsigned || (divided && literal && factor.form !== 'real')) {
      throw cursor.error('A fraction such as 1/2i could mean i/2 or 1/(2i). Write 1i/2 or -1i/2.', start);
    }
    const value = divided
      ? divideAt(cursor, product.value, factor.value, start)
      : multiply(product.value, factor.value);
    product = factor.form === 'real' ? { value, form: product.form } : termOf(value);
    if (factor.form === 'imaginary' && isZero(value)) product.form = 'imaginary';
  }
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
  let sum = readProduct(cursor, spelling, depth);
  while (findNextTerm(cursor, spelling, sum)) {
    const sign = cursor.offset;
    const direction = cursor.text[cursor.offset++] === '-' ? -1 : 1;
    cursor.take(spelling.sums ? /[ \t]*/y : / */y);
    const { value, form } = readProduct(cursor, spelling, depth);
    if (!spelling.sums && (sum.form === 'mixed' || form === 'mixed' || sum.form === form)) {
      throw cursor.error('This sign joins two numbers that are not a real and an imaginary part.', sign);
    }
    sum = {
      value: [sum.value[0] + direction * value[0], sum.value[1] + direction * value[1]],
      form: sum.form === form ? form : 'mixed',
    };
  }
  return sum;
}

/** Reads one real or complex entry, and stops just after it. */
export function readScalar(cursor: Cursor, spelling: Spelling): Scalar {
  const start = cursor.offset;
  const { value } = readSum(cursor, spelling, 0);
  if (!isFiniteComplex(value)) throw cursor.error(TOO_LARGE, start);
  return value[1] === 0 ? value[0] + 0 : [value[0] + 0, value[1]];
}
