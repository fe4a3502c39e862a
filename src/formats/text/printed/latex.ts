import { evaluate, FORMULA_WORDS } from '../../../core/arithmetic/evaluate.ts';
import { readExpression } from '../../../core/arithmetic/read-expression.ts';
import { type Complex, isFiniteComplex, multiply, toScalar } from '../../../core/numeric/complex.ts';
import { blank, type Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import { checkWidth, problemOfGrid, type Row } from '../shared/grid.ts';
import { ELIDED, expectEnd, unexpected } from '../shared/mistakes.ts';
import { TOO_LARGE } from '../shared/number.ts';

const BEGIN =
  /\\begin\{(?:[pbBvV]?(?:small)?matrix\*?(?:\}\[[lcr]\]|\})|(?:array|tabular)\}(?:\[[tcb]\])? *\{(?:[^{}]|\{[^{}]{0,40}\}){0,4000}\})/;
/** What changes only the look. `\\` comes first, so that its second half starts no command. */
const LAYOUT =
  /\\\\(?:\[[-\d.]+[a-z]{2}\])?|%[^\n]*|\\[hv]?phantom\{[^{}]{0,40}\}|\\(?:begin|end)\{(?:equation|displaymath|align|gather)\*?\}|\\(?:label|tag)\{[^{}]{0,80}\}|\\(?:left|right|[bB]igg?[lr]?)(?![a-z])\.?|\\(?:q?quad|hline|(?:top|mid|bottom)rule|displaystyle|textstyle|nonumber)(?![a-zA-Z])|\\[,;:! [\]()\n]|[$~\n\t]/g;

const GREEK: Record<string, string> = {
  alpha: 'α',
  beta: 'β',
  zeta: 'ζ',
  lambda: 'λ',
  mu: 'μ',
  xi: 'ξ',
  pi: 'π',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  omega: 'ω',
};
const GREEK_COMMAND = new RegExp(String.raw`\\(${Object.keys(GREEK).join('|')})(?![a-zA-Z])`, 'g');

/** Leaves of LaTeX only what a formula may hold. No character moves. */
export function withoutLayout(text: string): string {
  return text
    .replace(LAYOUT, (found) => (found.startsWith('\\\\') ? '\\\\' : '').padEnd(found.length))
    .replace(
      /\\(?:mathrm|mathit|mathbf|text|textrm|operatorname) ?\{([ije])\}|\{\\rm ([ije])\}|\\([ij])math\b/g,
      (found, a, b, c) => (a ?? b ?? c).padStart(found.length),
    )
    .replace(/\\(?:times|cdot)(?![a-zA-Z])/g, (found) => '*'.padEnd(found.length))
    .replace(GREEK_COMMAND, (found, name) => GREEK[name].padEnd(found.length))
    .replace(/\{[-+]\}/g, (found) => ` ${found[1]} `)
    .replace(/\\num(?=\{)/g, blank);
}

const WORDS = { ...FORMULA_WORDS, conditions: false, strictFractions: true };
const UNITS = [...'ijIJ'].map((name): [string, Complex] => [name, [0, 1]]);
const CONSTANTS = new Map<string, Complex>([...UNITS, ['π', [Math.PI, 0]], ['pi', [Math.PI, 0]], ['e', [Math.E, 0]]]);

function readEntry(cursor: Cursor): Complex {
  const start = cursor.offset;
  if (cursor.peek(/\\[lcvd]?dots/y)) throw cursor.error(ELIDED);
  const value = evaluate(readExpression(cursor, WORDS), (name, offset) => {
    const constant = CONSTANTS.get(name);
    if (!constant) throw cursor.error(`"${name}" is not a number.`, offset);
    return constant;
  });
  if (!isFiniteComplex(value)) throw cursor.error('This entry divides by zero, or is too large.', start);
  return value;
}

function readRows(cursor: Cursor, factor: Complex): Row[] {
  const rows: Row[] = [];
  for (cursor.skipSpaces(); !cursor.take(/\\end\{[A-Za-z*]+\}/y); cursor.skipSpaces()) {
    if (cursor.next === '' || cursor.peek(/\\end/y)) throw cursor.error('The matrix has no well-formed \\end.');
    checkWidth(cursor, rows[0]);
    const row: Row = { offset: cursor.offset, entries: [] };
    do {
      cursor.skipSpaces();
      const empty = cursor.peek(/&|\\\\|\\cr\b|\\end/y);
      if (empty) cursor.report.note('Empty cells were read as zeros.');
      const value = multiply(empty ? [0, 0] : readEntry(cursor), factor);
      if (!isFiniteComplex(value)) throw cursor.error(TOO_LARGE);
      row.entries.push(toScalar(value[0] + 0, value[1]));
      cursor.skipSpaces();
    } while (cursor.accept('&'));
    if (!cursor.take(/\\\\|\\cr\b/y) && !cursor.peek(/\\end/y)) throw unexpected(cursor, '"&", "\\\\" or \\end');
    rows.push(row);
  }
  return rows;
}

/** What stands between `A =` and the opening bracket multiplies the matrix. */
function readFactor(cursor: Cursor, begin: number): Complex {
  const { text } = cursor;
  cursor.text = text.slice(0, begin).trimEnd().replace(/[([]$/, '').trimEnd().replace(/\*$/, '');
  cursor.offset = cursor.text.lastIndexOf('=') + 1;
  cursor.skipSpaces();
  let factor: Complex = [1, 0];
  if (cursor.next !== '') {
    factor = cursor.take(/- *$/y) ? [-1, 0] : readEntry(cursor);
    cursor.skipSpaces();
    if (cursor.next !== '') throw unexpected(cursor, 'the matrix');
    cursor.report.note('Every entry was multiplied by the factor before the matrix.');
  }
  cursor.text = text;
  return factor;
}

/** The matrix environments, and `array`. */
export const latex: Dialect = {
  recognises: ({ text }) => text.includes('\\begin{') && /^[^%#\n]*\\begin\{/m.test(text),

  read(cursor) {
    cursor.report.format = 'LaTeX';
    cursor.text = withoutLayout(cursor.text);
    const begin = BEGIN.exec(cursor.text);
    if (!begin) throw cursor.error('Expected a LaTeX matrix: pmatrix, bmatrix, matrix or array.');
    const factor = readFactor(cursor, begin.index);
    cursor.offset = begin.index + begin[0].length;
    const rows = readRows(cursor, factor);
    cursor.take(/ *[)\]]? *\.?/y);
    expectEnd(cursor);
    return problemOfGrid(cursor, rows);
  },
};
