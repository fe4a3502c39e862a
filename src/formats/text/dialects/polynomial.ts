import { type Scalar, toScalar } from '../../../core/numeric/complex.ts';
import { isZeroScalar } from '../../../core/problems/problem.ts';
import { degreeOf, Expansion, POLYNOMIAL_WORDS, type Terms } from '../arithmetic/expand.ts';
import type { Expression } from '../arithmetic/expression.ts';
import { outOfPlace, readExpression } from '../arithmetic/read-expression.ts';
import { blank, type Cursor } from '../cursor.ts';
import type { Dialect } from '../dialect.ts';
import { unopened } from '../mistakes.ts';
import { NAME } from '../preamble.ts';

const COMMENT = /(?<=^|[\s;])[%#][^\n]*/g;
/** `p =` or `p(x) =`. */
const HEADING = new RegExp(String.raw`(${NAME.source}) *(?:\( *(\p{L}) *\) *)?:?=(?!=)`, 'uy');
/** A letter on its own or by the imaginary unit, but neither that unit nor the exponent mark of a number. */
const VARIABLE = /(?<!\p{L})(?:[ijIJ]|pi)?(?![ijIJ]|(?<=[\d.])[eEdD][+-]?\d)\p{L}[ijIJ]?(?!\p{L})/u;
const POWER_OF_UNIT = /[ijIJ](?:\^|\*\*|[²³⁴-⁹])/;
/** What shows, ahead of the first letter, that this is a table with a bad cell. */
const TABULAR = /[;"#]|[\d.]\s+[\d.]/;
const NUMBER = String.raw`\(?[-+]?\.?\d[\d.eEdDij+)/-]{0,60}`;
/** Two bare numbers that end a later line, or the text. No formula has them, but a table under a title does. */
const ROWS_BELOW = new RegExp(
  String.raw`[\s;"]${NUMBER}"?(?:[ \t;|]{1,40}"?${NUMBER}[ \t;|"]{0,40}$|[ \t;]{0,40}\n\s{0,40}${NUMBER}[ \t;]{0,40}$)`,
  'm',
);

function endsInTable(formula: string): boolean {
  const firstBreak = formula.indexOf('\n');
  return firstBreak >= 0 && ROWS_BELOW.test(formula.slice(Math.max(firstBreak, formula.length - 2000)));
}

function peekHeading(cursor: Cursor): { length: number; name?: string; variable?: string } {
  HEADING.lastIndex = cursor.offset;
  const [whole = '', name, variable] = HEADING.exec(cursor.text) ?? [];
  return { length: whole.length, name, variable };
}

/** An equation is read as the difference of its sides. */
function readEquation(cursor: Cursor): Expression {
  const left = readExpression(cursor, POLYNOMIAL_WORDS);
  cursor.skipWhitespace();
  const { offset } = cursor;
  if (!cursor.take(/==?/y)) return left;
  const right = readExpression(cursor, POLYNOMIAL_WORDS);
  return { kind: 'sum', offset, terms: [left, right].map((value) => ({ value, offset, inverse: value === right })) };
}

function expectEndOfPolynomial(cursor: Cursor): void {
  cursor.take(/[\s;]*/y);
  if (cursor.next === ')') throw unopened(cursor);
  if (cursor.peek(/\d/y))
    throw cursor.error('A sign is missing before this number. Write a power as x^2, and a product as 2x or x*2.');
  if (cursor.next !== '') throw outOfPlace(cursor, 'a sign or the end of the polynomial');
}

function coefficientsOf(terms: Terms): Scalar[] {
  const degree = degreeOf(terms);
  const coefficients = new Array<Scalar>(degree + 1).fill(0);
  // Adding 0 leaves no negative zero.
  for (const [power, [re, im]] of terms) coefficients[degree - power] = toScalar(re + 0, im);
  return coefficients;
}

/** A polynomial as a formula in one letter. It reads its own `p =`, which may be one side of an equation. */
export const polynomial: Dialect = {
  recognises(cursor) {
    const heading = peekHeading(cursor);
    const body = cursor.text.slice(cursor.offset + heading.length);
    if (/^\s*[[{]/.test(body)) return false;
    const formula = body.replace(COMMENT, '').trim();
    if (/[[,]/.test(formula) || (formula.includes('\n') && !/[-+*^(²³]/.test(formula))) return false;
    if (endsInTable(formula)) return false;
    const first = formula.search(VARIABLE);
    return first >= 0
      ? !TABULAR.test(formula.slice(0, first))
      : heading.variable !== undefined || POWER_OF_UNIT.test(formula);
  },

  read(cursor) {
    const start = cursor.offset;
    cursor.report.format = 'Typed polynomial';
    cursor.report.powersAreExplicit = true;
    cursor.text = cursor.text.replace(COMMENT, blank);
    const heading = peekHeading(cursor);
    cursor.offset += heading.length;
    const expansion = new Expansion(cursor, heading.variable);
    const tree = readEquation(cursor);
    expectEndOfPolynomial(cursor);
    let terms = expansion.of(tree);
    // In `x = x^2 - 1`, what looked like a name is the left side.
    if (heading.name && heading.name === expansion.variable) {
      cursor.offset = start;
      terms = expansion.of(readEquation(cursor));
      expectEndOfPolynomial(cursor);
    }
    const coefficients = coefficientsOf(terms);
    if (coefficients.slice(0, -1).every(isZeroScalar)) {
      const advice = expansion.variable ? '' : ' To use i or j as the variable, start with p(i) = or p(j) =.';
      throw cursor.error(`The polynomial is constant, so it has no roots to find.${advice}`, start);
    }
    return { kind: 'polynomial', coefficients };
  },
};
