import { evaluate, FORMULA_WORDS } from '../../../core/arithmetic/evaluate.ts';
import { outOfPlace, readExpression } from '../../../core/arithmetic/read-expression.ts';
import { type Complex, isFiniteComplex, toScalar } from '../../../core/numeric/complex.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import { blank, type Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import { hasMore } from './lines.ts';

const MAX_LENGTH = 2000;
/** Entries times operations. */
const MAX_WORK = 1e8;
const SIZES = Object.fromEntries([2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 30, 50, 100].map((n) => [n, `${n} × ${n}`]));
const COMMENT = /(?<=^|\s)[%#] [^\n]*/g;
const SIZE = /[nN](?<=(?:^|[,;\n]|\s(?:for|with)) *.) *= *([-+]?[\d.][-+\d.e/]*) *(?=[,;\n]|$)/;
const HEADING =
  /[\s,;]*(?:\p{L}\w* *(?:[([] *i *, *j *[)\]]|_\{? *i,? *j *\}?) *:?=(?!=)|(?:\w+ *= *)?@\( *i *, *j *\))/uy;
const NAME = /[\s,;]*(?:[A-Za-hk-z]\w* *=(?!=))?/y;

const withoutSize = (text: string): string =>
  text
    .replace(COMMENT, blank)
    .replace(SIZE, blank)
    .replace(/\b(?:for|with)(?=\s*$)/, blank);

/** Both indices, at least one not the unit of an imaginary number, and nothing of a table or a polynomial. */
function looksLikeFormula(body: string): boolean {
  const words: string[] = body.replace(/(?<=[\d.])[eE][+-]?\d/g, '').match(/\p{L}+/gu) ?? [];
  const letters = words.filter((word) => word.length === 1 || word === 'ij').join('');
  if (!letters.includes('i') || !letters.includes('j') || /[^ijneπ]/.test(letters)) return false;
  if (!/(?<![\p{L}\d.])[ij]{1,2}(?!\p{L})/u.test(body) || /[[{;"\n\t]|[\dij)] +[\dij]/.test(body)) return false;
  let depth = 0;
  for (const mark of body) {
    depth += Number(mark === '(') - Number(mark === ')');
    if (mark === ',' && depth === 0) return false;
  }
  return true;
}

function readOrder(cursor: Cursor): number {
  const given = SIZE.exec(cursor.text.replace(COMMENT, blank));
  if (!given) {
    const order = Number(cursor.report.choose('size', 'Size', SIZES, '6'));
    cursor.report.note(`The formula gives no size, so n = ${order} was taken. Add ", n = 9" for any other.`);
    return order;
  }
  const order = Number(given[1]);
  if (!Number.isInteger(order))
    throw cursor.error(`The order n must be a whole number, but it is ${given[1]}.`, given.index);
  if (order >= 1 && order <= MAX_DENSE_ORDER) return order;
  throw cursor.error(`The order n must be at least 1, and the limit is ${MAX_DENSE_ORDER}.`, given.index);
}

/** Entry (i, j) as arithmetic in i, j and n. The text is read into a tree, and never run. */
export const formula: Dialect = {
  recognises({ text }) {
    const body = withoutSize(text.trim().slice(0, 2 * MAX_LENGTH));
    const lead = (pattern: RegExp): RegExp => new RegExp(`^${pattern.source}`, 'u');
    return (
      lead(HEADING).test(body) ||
      looksLikeFormula(
        body
          .replace(lead(NAME), '')
          .replace(/[\s,;]+$/, '')
          .trim(),
      )
    );
  },

  read(cursor) {
    cursor.report.format = 'Formula in i and j';
    if (cursor.text.trim().length > MAX_LENGTH) {
      throw cursor.error(`This formula is too long: the limit is ${MAX_LENGTH.toLocaleString('en')} characters.`);
    }
    cursor.report.note('i is the row and j is the column, both counted from 1.');
    const n = readOrder(cursor);
    cursor.text = withoutSize(cursor.text);
    if (!cursor.take(HEADING)) cursor.take(NAME);
    const start = cursor.offset;
    const unit = cursor.text.search(/(?<![\w.])1[ij]\b/);
    if (unit >= 0) throw cursor.error('Here i and j are indices. Write the imaginary unit as sqrt(-1).', unit);
    const tree = readExpression(cursor, FORMULA_WORDS);
    cursor.take(/[\s,;]*/y);
    if (hasMore(cursor)) throw outOfPlace(cursor, 'the end of the formula, or a size such as ", n = 8"');
    if (n * n * (cursor.text.slice(start).match(/[\d.]+|\p{L}+|[^\s(),]/gu) ?? []).length > MAX_WORK) {
      throw cursor.error(`This formula is too long for order ${n}. Shorten it, or lower n.`, start);
    }
    const values = new Map<string, Complex>(
      Object.entries({ n, N: n, pi: Math.PI, π: Math.PI, e: Math.E }).map(([name, x]) => [name, [x, 0]]),
    );
    const valueOfName = (name: string, offset: number): Complex => {
      const value = values.get(name);
      if (!value) throw cursor.error(`${name} has no value. A formula may use i, j and n.`, offset);
      return value;
    };
    const rows = Array.from({ length: n }, (_, i) =>
      Array.from({ length: n }, (_, j) => {
        values.set('i', [i + 1, 0]).set('j', [j + 1, 0]);
        const value = evaluate(tree, valueOfName);
        if (!isFiniteComplex(value))
          throw cursor.error(`The formula has no finite value at i = ${i + 1}, j = ${j + 1}.`, start);
        return toScalar(value[0] + 0, value[1]);
      }),
    );
    return { kind: 'matrix', rows };
  },
};
