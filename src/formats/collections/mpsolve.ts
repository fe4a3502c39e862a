import type { Problem } from '../../core/problems/problem.ts';
import { validateProblem } from '../../core/problems/validate.ts';
import { scalarOf } from '../shared/shape.ts';
import type { Cursor } from '../text/shared/cursor.ts';
import { expected, findHeader, skipComments } from '../text/shared/heading.ts';
import { type PolHeader, readCodedHeader, readKeywordHeader, readWhole } from './mpsolve-header.ts';
import { coefficientsInRange, quotient, type WideNumber, wideNumber, ZERO } from './wide-numbers.ts';

const WORD = /[^\s!]+/y;

function readNumber(cursor: Cursor, what: string, pattern = /[^\s!/]+/y): WideNumber {
  skipComments(cursor);
  const word = cursor.peek(pattern) ?? '';
  const number = wideNumber(word);
  if (!number) throw expected(cursor, what);
  cursor.offset += word.length;
  return number;
}

function readPart(cursor: Cursor, { splitFractions }: PolHeader, what: string): WideNumber {
  const numerator = readNumber(cursor, what, splitFractions ? WORD : undefined);
  if (!splitFractions && !cursor.accept('/')) return numerator;
  const denominator = readNumber(cursor, `the denominator of ${what}`, WORD);
  if (denominator.digits === '') throw cursor.error(`The denominator of ${what} is zero.`, cursor.offset - 1);
  return quotient(numerator, denominator);
}

/** Fills in the real and the imaginary part, which stand side by side in `parts`. */
function readCoefficient(cursor: Cursor, header: PolHeader, power: number, parts: WideNumber[]): void {
  const name = `the coefficient of degree ${power}`;
  parts[2 * power] = readPart(cursor, header, header.complex ? `the real part of ${name}` : name);
  if (header.complex) parts[2 * power + 1] = readPart(cursor, header, `the imaginary part of ${name}`);
  skipComments(cursor);
}

function readDense(cursor: Cursor, header: PolHeader, parts: WideNumber[]): void {
  for (let power = 0; power <= header.degree; power++) readCoefficient(cursor, header, power, parts);
  // Some of MPSolve's own files share one long list, and differ only in their degree.
  if (cursor.next !== '') {
    cursor.report.note(
      `The file goes on after the coefficient of degree ${header.degree}. The rest was skipped, as in MPSolve.`,
    );
  }
}

function readSparse(cursor: Cursor, header: PolHeader, parts: WideNumber[]): void {
  const { degree, terms } = header;
  const given = new Set<number>();
  skipComments(cursor);
  while (cursor.next !== '') {
    const start = cursor.offset;
    const power = readWhole(cursor, 'the degree of a term');
    if (power > degree)
      throw cursor.error(`This term has degree ${power}, but the polynomial has degree ${degree}.`, start);
    if (given.has(power)) throw cursor.error(`The term of degree ${power} is given twice.`, start);
    given.add(power);
    readCoefficient(cursor, header, power, parts);
  }
  if (terms !== undefined && given.size < terms)
    throw cursor.error(`The file ends after ${given.size} of its ${terms} terms.`);
  if (!given.has(degree)) throw cursor.error(`The file ends without a term of degree ${degree}.`);
  if (terms !== undefined && given.size > terms) {
    cursor.report.note(`The header announces ${terms} terms, but all ${given.size} were read, as in MPSolve.`);
  }
}

/** A `.pol` file. Undefined if the text is none. */
export function readMpsolve(cursor: Cursor): Problem | undefined {
  const header = findHeader(cursor, () =>
    cursor.peek(/\w{3}(?![^\s!])/y) ? readCodedHeader(cursor) : readKeywordHeader(cursor),
  );
  if (!header) return undefined;
  const { degree, sparse } = header;
  cursor.report.powersAreExplicit = true;
  const parts = new Array<WideNumber>(2 * degree + 2).fill(ZERO);
  (sparse ? readSparse : readDense)(cursor, header, parts);
  const values = coefficientsInRange(parts, cursor.report);
  const ascending = Array.from({ length: degree + 1 }, (_, k) => scalarOf(values[2 * k], values[2 * k + 1]));
  return validateProblem({ kind: 'polynomial', coefficients: ascending.reverse() });
}
