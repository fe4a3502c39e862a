import {
  type Complex,
  isFiniteComplex,
  multiply,
  type Scalar,
  toComplex,
  toScalar,
} from '../../../core/numeric/complex.ts';
import { FUNCTIONS } from '../arithmetic/functions.ts';
import { blank, type Cursor } from '../cursor.ts';
import type { Dialect } from '../dialect.ts';
import { problemOfGrid, type Row } from '../grid.ts';
import { ELIDED, expectEnd, unexpected } from '../mistakes.ts';
import { divideAt, readScalar, type Spelling, TOO_LARGE } from '../scalar.ts';

const BEGIN =
  /\\begin\{(?:[pbBvV]?(?:small)?matrix\*?(?:\}\[[lcr]\]|\})|(?:array|tabular)\}(?:\[[tcb]\])? *\{(?:[^{}]|\{[^{}]{0,40}\}){0,4000}\})/;
/** What changes only the look. `\\` comes first, so that its second half starts no command. */
const LAYOUT =
  /\\\\(?:\[[-\d.]+[a-z]{2}\])?|%[^\n]*|\\[hv]?phantom\{[^{}]{0,40}\}|\\(?:begin|end)\{(?:equation|displaymath|align|gather)\*?\}|\\(?:label|tag)\{[^{}]{0,80}\}|\\(?:left|right|[bB]igg?[lr]?)(?![a-z])\.?|\\(?:q?quad|hline|(?:top|mid|bottom)rule|displaystyle|textstyle|nonumber)(?![a-zA-Z])|\\[,;:! [\]()\n]|[$~\n\t]/g;

function simplify(text: string): string {
  return text
    .replace(LAYOUT, (found) => (found.startsWith('\\\\') ? '\\\\' : '').padEnd(found.length))
    .replace(
      /\\(?:mathrm|mathit|mathbf|text|textrm|operatorname) ?\{([ije])\}|\{\\rm ([ije])\}|\\([ij])math\b/g,
      (found, a, b, c) => (a ?? b ?? c).padStart(found.length),
    )
    .replace(/\\(?:times|cdot)(?![a-zA-Z])/g, (found) => '*'.padEnd(found.length))
    .replace(/\{[-+]\}/g, (found) => ` ${found[1]} `)
    .replace(/\\num(?=\{)/g, blank);
}

function readSpecial(cursor: Cursor, group: () => Complex): Complex | undefined {
  const start = cursor.offset;
  const readArgument = (): Complex => {
    cursor.skipSpaces();
    if (cursor.next === '{') return group();
    if (cursor.take(/\\pi(?![a-zA-Z])/y)) return [Math.PI, 0];
    const digit = cursor.take(/\d/y);
    if (!digit) throw unexpected(cursor, '"{"');
    return [Number(digit), 0];
  };
  if (cursor.next === '{') return group();
  if (cursor.take(/\\pi(?![a-zA-Z])/y)) return [Math.PI, 0];
  if (cursor.take(/e(?= *\^)/y)) return [Math.E, 0];
  if (cursor.take(/\\sqrt(?![a-zA-Z])/y)) return FUNCTIONS.sqrt.apply(readArgument(), [0, 0]);
  if (cursor.peek(/\\[lcvd]?dots/y)) throw cursor.error(ELIDED);
  if (!cursor.take(/\\(?:[tdcs]|nice)?frac(?![a-zA-Z])/y)) return undefined;
  if (
    /(?<![\^\d.])\d+ *$/.test(cursor.text.slice(Math.max(0, start - 24), start)) &&
    !/frac *\d\d *$|sqrt *\d *$/.test(cursor.text.slice(Math.max(0, start - 24), start))
  ) {
    throw cursor.error(
      'A number before a fraction could be added to it or multiply it. Put + or \\cdot between.',
      start,
    );
  }
  return divideAt(cursor, readArgument(), readArgument(), start);
}

const SPELLING: Spelling = {
  looseSign: 'joins',
  sums: true,
  juxtaposed: / *(?=[ij(]|e *\^|\\(?:pi|sqrt|[tdc]?frac))/y,
  readSpecial,
};

function readRows(cursor: Cursor, factor: Scalar): Row[] {
  const rows: Row[] = [];
  for (cursor.skipSpaces(); !cursor.take(/\\end\{[A-Za-z*]+\}/y); cursor.skipSpaces()) {
    if (cursor.next === '' || cursor.peek(/\\end/y)) throw cursor.error('The matrix has no well-formed \\end.');
    const row: Row = { offset: cursor.offset, entries: [] };
    do {
      cursor.skipSpaces();
      const empty = cursor.peek(/&|\\\\|\\cr\b|\\end/y);
      if (empty) cursor.report.note('Empty cells were read as zeros.');
      const value = multiply(toComplex(empty ? 0 : readScalar(cursor, SPELLING)), toComplex(factor));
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
function readFactor(cursor: Cursor, begin: number): Scalar {
  const { text } = cursor;
  cursor.text = text.slice(0, begin).trimEnd().replace(/[([]$/, '').trimEnd().replace(/\*$/, '');
  cursor.offset = cursor.text.lastIndexOf('=') + 1;
  cursor.skipSpaces();
  let factor: Scalar = 1;
  if (cursor.next !== '') {
    factor = cursor.take(/- *$/y) ? -1 : readScalar(cursor, SPELLING);
    cursor.skipSpaces();
    if (cursor.next !== '') throw unexpected(cursor, 'the matrix');
    cursor.report.note('Every entry was multiplied by the factor before the matrix.');
  }
  cursor.text = text;
  return factor;
}

/** The matrix environments, and `array`. */
export const latex: Dialect = {
  recognises: ({ text }) => /^[^%#\n]*\\begin\{/m.test(text),

  read(cursor) {
    cursor.report.format = 'LaTeX';
    cursor.text = simplify(cursor.text);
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
