import { type Scalar, toComplex, toScalar } from '../../../core/numeric/complex.ts';
import { TOO_LARGE } from '../arithmetic/scalar.ts';
import type { Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import type { Row } from '../shared/grid.ts';
import {
  type Block,
  checkCount,
  checkShape,
  hasMore,
  integersIn,
  joinBlocks,
  type Listed,
  noteRounding,
  readPrinted,
  readPrintedRow,
  rowsOfListed,
  skipLine,
} from './lines.ts';
import { readWorkspace } from './workspace.ts';

const HEADING = /^[ \t]*([A-Za-z_][\w.]{0,63}) =(?:[ \t]*| \d+[×x]\d+(?: \w+)* *)$/gm;
const PROMPT = /(?:(?:K|EDU)?>>|octave(?:[-\w.]*)(?::\d+)?>)[^\n]*/y;
const COLUMNS = /Columns? \d+(?: (?:through|and|to) \d+)?:?(?=[ \t]*(?:\n|$))/y;
const SCALE = /(?:\d[\d.]*(?:e[+-]?\d+)?[ \t]+\*|Common scale factor is +\d[\d.]*(?:e[+-]?\d+)?)(?=[ \t]*\n)/y;
const SHAPE = /\d+[×x]\d+ [a-z][\w ]{0,40}(?:matrix|vector|array)(?: \(\d+ nonzeros?\))?/y;
const SPARSE = /Compressed Column Sparse \(rows = \d+, cols = \d+, nnz = \d+[^\n]*/y;
const KIND = /(?:Diagonal|Permutation) Matrix/y;
const PLACE = /\(\d+, ?\d+\)(?: +-> +|[ \t]+(?=-?\d))/y;

const MARK = new RegExp(
  `^[ \\t]*(?:${[COLUMNS, SHAPE, SPARSE, KIND, PLACE].map((p) => p.source).join('|')}|1\\.0+e[+-]\\d+ +\\* *$|Common scale factor)`,
  'm',
);
/** A name on a line of its own, and then a line of plain numbers. */
const NAMED_NUMBERS = new RegExp(String.raw`${HEADING.source}\s+(?:[-+\d.][-+\d.eij/* \t]*$|NaN|-?Inf)`, 'm');

/** A power of ten moves the decimal point, which adds no rounding error. */
function scaled(entry: Scalar, factor: number): Scalar {
  const shift = Math.round(Math.log10(factor));
  const [re, im] = toComplex(entry).map((x) => {
    const [digits, exponent] = x.toExponential().split('e');
    return Number(`1e${shift}`) === factor ? Number(`${digits}e${Number(exponent) + shift}`) : x * factor;
  });
  return toScalar(re, im);
}

function readDisplay(cursor: Cursor): Row[] {
  const start = cursor.offset;
  const blocks: Block[] = [];
  const listed: Listed[] = [];
  let factor = 1;
  let shape: number[] | undefined;
  let count: number | undefined;
  const readEntry = (): Scalar => {
    const { offset } = cursor;
    const entry = factor === 1 ? readPrinted(cursor) : scaled(readPrinted(cursor), factor);
    if (!toComplex(entry).every(Number.isFinite)) throw cursor.error(TOO_LARGE, offset);
    return entry;
  };
  while (hasMore(cursor)) {
    const { offset } = cursor;
    const begun = listed.length > 0 || blocks.length > 0;
    if (cursor.take(PROMPT) ?? cursor.take(/[%#] [^\n]*/y) ?? cursor.take(KIND)) continue;
    const size = begun ? undefined : (cursor.take(SHAPE) ?? cursor.take(SPARSE));
    const scale = begun ? undefined : cursor.take(SCALE);
    const columns = cursor.take(COLUMNS);
    const place = blocks.length > 0 ? undefined : cursor.take(PLACE);
    if (size) {
      shape = integersIn(size).slice(0, 2);
      count = integersIn(/nnz = \d+|\d+ nonzero/.exec(size)?.[0] ?? '')[0];
    } else if (scale) {
      factor = Number.parseFloat(scale.replace(/^\D+/, ''));
      cursor.report.note(`Every entry was multiplied by the common scale factor ${factor.toExponential()}.`);
    } else if (place) listed.push({ offset, place: integersIn(place), value: readEntry() });
    else if (listed.length > 0) throw cursor.error('Expected an entry of the sparse matrix, such as (1,2) 5.', offset);
    else if (columns) {
      const [first, last = first] = integersIn(columns);
      blocks.push({ offset, rows: [], first, width: last - first + 1 });
    } else {
      if (!begun) blocks.push({ offset, rows: [] });
      blocks[blocks.length - 1].rows.push(readPrintedRow(cursor, readEntry));
    }
  }
  checkCount(cursor, listed, count, start);
  if (listed.length > 0 || count === 0) return rowsOfListed(cursor, listed, shape, start);
  const rows = joinBlocks(cursor, blocks);
  if (shape) checkShape(cursor, rows, shape, start);
  return rows;
}

/** Only commands may come before the first result. */
function skipCommands(cursor: Cursor, end: number): void {
  while (hasMore(cursor) && cursor.offset < end) {
    const command = cursor.take(PROMPT);
    if (command?.includes('[') && !command.includes(']')) cursor.take(/[^\]=]*\][^\n]*/y);
    if (command === undefined && !/^[%#A-Za-z]/.test(cursor.next))
      throw cursor.error('This is not part of a named result. Paste from "A =" on.');
    if (command === undefined) skipLine(cursor);
    cursor.report.note('What came before the printed result was skipped.');
  }
}

/** What MATLAB and Octave print. */
export const matlabConsole: Dialect = {
  recognises: ({ text }) => MARK.test(text) || NAMED_NUMBERS.test(text),

  read(cursor) {
    cursor.report.format = 'MATLAB or Octave console output';
    noteRounding(cursor);
    const sections = Array.from(cursor.text.matchAll(HEADING), ({ 0: line, 1: name, index }) => ({
      name,
      start: index,
      body: index + line.length,
    }));
    if (sections.length > 0) skipCommands(cursor, sections[0].start);
    return readWorkspace(cursor, sections.length > 0 ? sections : [{ name: '', start: 0, body: 0 }], readDisplay);
  },
};
