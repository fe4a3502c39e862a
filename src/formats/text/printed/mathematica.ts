import type { Complex } from '../../../core/numeric/complex.ts';
import { blank, type Cursor } from '../cursor.ts';
import type { Dialect } from '../dialect.ts';
import { problemOfGrid, type Row } from '../grid.ts';
import { ELIDED, expectEnd, unexpected } from '../mistakes.ts';
import { readScalar, type Spelling } from '../scalar.ts';
import { readItems } from './items.ts';

const LEAD =
  /\s*(?:\(\*[^*]*\*\)\s*){0,50}(?:(?:In|Out)\[\d+\](?:\/\/\w+)? *:?=\s*)?(?:[A-Za-z]\w* *:?=\s*)?(?:(?:MatrixForm|N)\[\s*)?(?=\{\s*[-+{(.\dA-Z\\])(?!\{\s*\w+ *:)/y;
/** A precision mark, an exponent, or both. */
const MARKS = /(?<=[\d.])(?:`{1,2}[\d.]*(?:\*\^([+-]?\d+))?|\*\^([+-]?\d+))/g;

const SPELLING: Spelling = {
  looseSign: 'joins',
  sums: true,
  juxtaposed: / *(?=[A-Zπ(])/y,
  dividesFirst: true,
  readSpecial: (cursor): Complex | undefined => (cursor.take(/E\b/y) ? [Math.E, 0] : undefined),
};

/** Turns Mathematica's own marks into common ones. No character moves. */
function simplify(text: string): string {
  return text
    .replace(/\(\*[^*]*\*\)|\\\n/g, blank)
    .replace(/\\\[(Pi|ImaginaryI|ExponentialE)\]/g, (found, name) =>
      (name === 'Pi' ? name : name.slice(-1)).padStart(found.length),
    )
    .replace(MARKS, (found, marked, plain) => ((marked ?? plain) ? `e${marked ?? plain}` : '').padEnd(found.length))
    .replace(/[[\]\n\t]/g, (mark) => (mark === '[' ? '(' : mark === ']' ? ')' : ' '));
}

function readRow(cursor: Cursor): Row {
  const row: Row = { offset: cursor.offset, entries: [] };
  if (cursor.next !== '{') throw unexpected(cursor, '"{"');
  readItems(cursor, '}', () => {
    if (cursor.peek(/<<\d/y)) throw cursor.error(ELIDED);
    if (cursor.next === '{') throw cursor.error('Braces are nested three deep, but a matrix has two dimensions.');
    row.entries.push(readScalar(cursor, SPELLING));
  });
  return row;
}

/** Lists in braces, which C's initialisers share. */
export const mathematica: Dialect = {
  recognises: (cursor) => cursor.peek(LEAD) !== undefined,

  read(cursor) {
    cursor.report.format = 'Mathematica';
    const wrapped = cursor.take(LEAD)?.trimEnd().endsWith('[');
    cursor.text = simplify(cursor.text);
    const rows: Row[] = [];
    if (cursor.peek(/\{\s*\{/y)) readItems(cursor, '}', () => rows.push(readRow(cursor)));
    else rows.push(readRow(cursor));
    if (wrapped && !cursor.take(/\s*\)/y)) throw unexpected(cursor, '"]"');
    cursor.take(/(?:\s*\/\/\s*(?:MatrixForm|N)\b){0,2}/y);
    expectEnd(cursor);
    return problemOfGrid(cursor, rows);
  },
};
