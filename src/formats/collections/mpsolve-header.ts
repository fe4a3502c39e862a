import { MAX_DEGREE } from '../../core/problems/limits.ts';
import type { Cursor } from '../text/shared/cursor.ts';
import { expected, skipComments } from '../text/shared/heading.ts';

export interface PolHeader {
  degree: number;
  sparse: boolean;
  complex: boolean;
  /** Whether a numerator and its denominator are two words. */
  splitFractions: boolean;
  /** How many terms a sparse file announces. */
  terms?: number;
}

const FORMAT = 'MPSolve .pol';
/** A column of numbers may have such a name too, so a precision and a degree must follow. */
const TYPE_CODE = /[dsu][rc][iqfb](?![^\s!])/iy;
const WHOLE = /\+?\d+(?![^\s!])/y;
const OPTION = /[a-z]{1,24}(?:[ \t]*=[ \t]*[\w.+-]{1,24}[ \t]*(?:;|(?=[\n!]))|[ \t]*;)/iy;
const MAX_OPTIONS = 32;
const KNOWN = /^(?:degree|precision|monomial|dense|sparse|real|complex|integer|rational|floatingpoint)$/;
const OTHER_BASIS = /^(?:chebyshev|legendre|hermite|laguerre|bernstein|lagrange|newton)$/;
const ONLY_MONOMIALS = 'which is not read. Give its coefficients in the monomial basis.';
const USER_POLYNOMIAL =
  'This MPSolve file names a user polynomial, which a program computes: it holds no coefficients.';

export function readWhole(cursor: Cursor, what: string): number {
  skipComments(cursor);
  const word = cursor.take(WHOLE);
  if (word === undefined) throw expected(cursor, `${what}, a whole number`);
  return Number(word);
}

function checkDegree(cursor: Cursor, degree: number, offset: number): number {
  if (Number.isInteger(degree) && degree >= 1 && degree <= MAX_DEGREE) return degree;
  throw cursor.error(
    `The degree must be a whole number from 1 to the limit of ${MAX_DEGREE.toLocaleString('en')}.`,
    offset,
  );
}

/** The style of MPSolve 2: three letters, the precision, the degree and, if sparse, the number of terms. */
export function readCodedHeader(cursor: Cursor): PolHeader | undefined {
  const start = cursor.offset;
  const code = cursor.take(TYPE_CODE);
  if (!code) return undefined;
  const afterCode = cursor.offset;
  const [precision, degreeWord] = [0, 1].map(() => {
    skipComments(cursor);
    return cursor.take(WHOLE);
  });
  const commented = /^\s*!/.test(cursor.text);
  if (!commented && precision !== '0' && !(degreeWord && code === code.toLowerCase())) return undefined;
  cursor.report.format = FORMAT;
  const [density, field, type] = code.toLowerCase();
  if (density === 'u') throw cursor.error(USER_POLYNOMIAL, start);
  cursor.offset = afterCode;
  readWhole(cursor, 'the precision');
  const degree = checkDegree(cursor, readWhole(cursor, 'the degree'), cursor.offset - 1);
  const sparse = density === 's';
  const terms = sparse ? readWhole(cursor, 'the number of terms') : undefined;
  return { degree, sparse, complex: field === 'c', splitFractions: type === 'q', terms };
}

interface Option {
  name: string;
  value: string | undefined;
  written: string;
  offset: number;
}

function takeOptions(cursor: Cursor): Option[] {
  const options: Option[] = [];
  while (options.length < MAX_OPTIONS) {
    const { offset } = cursor;
    const written = cursor.take(OPTION);
    if (!written) break;
    const [name, value] = written.toLowerCase().replace(/[\s;]/g, '').split('=');
    options.push({ name, value, written, offset });
    skipComments(cursor);
  }
  return options;
}

function checkOption(cursor: Cursor, { name, written, offset }: Option): void {
  if (name === 'secular') throw cursor.error(`This MPSolve file holds a secular equation, ${ONLY_MONOMIALS}`, offset);
  if (name === 'user') throw cursor.error(USER_POLYNOMIAL, offset);
  if (OTHER_BASIS.test(name)) {
    const basis = name[0].toUpperCase() + name.slice(1);
    throw cursor.error(`This MPSolve file holds a polynomial in the ${basis} basis, ${ONLY_MONOMIALS}`, offset);
  }
  if (!KNOWN.test(name)) throw cursor.error(`The MPSolve option "${written}" is not read.`, offset);
}

/** The style of MPSolve 3: options such as `Degree=4;` and `Real;`, in any order. */
export function readKeywordHeader(cursor: Cursor): PolHeader | undefined {
  const options = takeOptions(cursor);
  const last = (names: RegExp): Option | undefined => options.findLast(({ name }) => names.test(name));
  const degree = options.findLast(({ name, value }) => name === 'degree' && value !== undefined);
  const flags = options.filter(({ name, value }) => value === undefined && KNOWN.test(name)).length;
  // A script may set a degree too, and a table may have the header `Real;Complex;`.
  const numbersFollow = cursor.peek(/[-+.\d][-+.\de/ \t]*(?![^\n!])/iy) !== undefined;
  const named = last(/^(?:monomial|secular|chebyshev)$/);
  const marked = degree
    ? flags > 0 || named || (numbersFollow && degree.written.endsWith(';'))
    : numbersFollow && (named || flags > 1);
  if (!marked) return undefined;
  cursor.report.format = FORMAT;
  for (const option of options) checkOption(cursor, option);
  if (!degree) throw cursor.error('This MPSolve file does not give its degree. Add a line such as "Degree=4;".');
  return {
    degree: checkDegree(cursor, Number(degree.value), degree.offset),
    sparse: last(/^(?:dense|sparse)$/)?.name === 'sparse',
    complex: last(/^(?:real|complex)$/)?.name !== 'real',
    splitFractions: false,
  };
}
