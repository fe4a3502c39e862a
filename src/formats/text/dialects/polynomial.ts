import type { Expression } from '../../../core/arithmetic/expression.ts';
import { outOfPlace, readExpression } from '../../../core/arithmetic/read-expression.ts';
import { isZeroScalar } from '../../../core/problems/problem.ts';
import { coefficientsOf, Expansion, POLYNOMIAL_WORDS } from '../arithmetic/expand.ts';
import { withoutLayout } from '../printed/latex.ts';
import { blankMatches } from '../shared/comments.ts';
import type { Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import { unopened } from '../shared/mistakes.ts';
import { COLON_LABEL, NAME, skipLabel } from '../shared/preamble.ts';

const COMMENT = /(?<=^|[\s;])[%#][^\n]*/g;
/** `p =`, `p(x) =` or `p = @(x)`. */
const HEADING = new RegExp(String.raw`(${NAME.source}) *(?:\( *(\p{L}) *\) *)?:?=(?!=)(?: *@\((\p{L})\))?`, 'uy');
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

function headingOf(text: string): { length: number; name?: string; variable?: string } {
  HEADING.lastIndex = 0;
  const [whole = '', name, input, variable = input] = HEADING.exec(text) ?? [];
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

/** The text with LaTeX's layout gone, and a letter for each Greek name. */
const plainText = (text: string): string =>
  /[\\$]|lamb?da/.test(text)
    ? withoutLayout(text).replace(/(?<![a-z])lamb?da\b/g, (name) => 'λ'.padEnd(name.length))
    : text;

/** A polynomial as a formula in one letter. It reads its own `p =`, which may be one side of an equation. */
export const polynomial: Dialect = {
  recognises(cursor) {
    const text = plainText(cursor.text.slice(cursor.offset + (cursor.peek(COLON_LABEL)?.length ?? 0))).trimStart();
    const heading = headingOf(text);
    const body = text.slice(heading.length);
    if (/^\s*[[{]/.test(body)) return false;
    const formula = blankMatches(body, COMMENT).trim();
    if (/[[,]/.test(formula) || (formula.includes('\n') && !/[-+*^(²³]/.test(formula))) return false;
    if (endsInTable(formula)) return false;
    const first = formula.search(VARIABLE);
    return first >= 0
      ? !TABULAR.test(formula.slice(0, first))
      : heading.variable !== undefined || POWER_OF_UNIT.test(formula);
  },

  read(cursor) {
    cursor.report.format = 'Typed polynomial';
    cursor.report.powersAreExplicit = true;
    cursor.text = plainText(blankMatches(cursor.text, COMMENT));
    skipLabel(cursor, COLON_LABEL);
    cursor.skipWhitespace();
    const start = cursor.offset;
    const floored = cursor.text.includes('**') ? cursor.text.indexOf('//') : -1;
    if (floored >= 0) throw cursor.error('In Python "//" rounds down, and in Julia it does not. Write "/".', floored);
    const heading = headingOf(cursor.text.slice(start));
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
