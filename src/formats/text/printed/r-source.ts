import type { Scalar } from '../../../core/numeric/complex.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import { blank, type Cursor } from '../cursor.ts';
import type { Dialect } from '../dialect.ts';
import { problemOfGrid, type Row, rectangleOf } from '../grid.ts';
import { expectEnd, unexpected } from '../mistakes.ts';
import { readScalar } from '../scalar.ts';
import { readItems } from './items.ts';
import { rowsAt } from './lines.ts';

const LEAD =
  /\s*(?:#[^\n]*\n\s*){0,50}(?:> *)?(?:[A-Za-z.][\w.]* *(?:<-|=)\s*)?(?=(?:matrix|[rc]bind|structure|array)\(\s*(?:[\w.]+ *= *(?:\w+,\s*)?){0,4}(?:c\(|-?\d+:)|c\((?![^)]*\) *=))/y;
const ARGUMENT_NAME = /[A-Za-z.][\w.]* *=\s*/y;

/** `c(…)`, a range or a number. */
function readVector(cursor: Cursor): Scalar[] {
  const values: Scalar[] = [];
  let room = MAX_DENSE_ORDER ** 2;
  const readPiece = (): void => {
    const range = cursor.take(/-?\d{1,9} *: *-?\d{1,9}(?=\s*[,)])/y);
    if (!range) return void values.push(readScalar(cursor, { looseSign: 'joins', sums: true }));
    const [from, to] = range.split(':').map(Number);
    room -= Math.abs(to - from) + 1;
    if (room < 0) throw cursor.error(`This range is too long: the limit is order ${MAX_DENSE_ORDER}.`);
    for (let k = 0; k <= Math.abs(to - from); k++) values.push(from + k * Math.sign(to - from));
  };
  if (cursor.take(/c(?=\()/y)) readItems(cursor, ')', readPiece);
  else readPiece();
  return values;
}

function readMatrix(cursor: Cursor, positions: string[]): Row[] {
  const start = cursor.offset;
  const named = new Map<string, Scalar[]>();
  const unnamed: Scalar[][] = [];
  readItems(cursor, ')', () => {
    const { offset } = cursor;
    const name = cursor
      .take(ARGUMENT_NAME)
      ?.replace(/[.=\s]/g, '')
      .toLowerCase();
    const known = name && positions.find((position) => position.startsWith(name));
    if ((name && (!known || named.has(known))) || named.size + unnamed.length === positions.length) {
      throw cursor.error(`The arguments that are read are ${positions.join(', ')}, once each.`, offset);
    }
    const truth = cursor.take(/(?:TRUE|FALSE|T|F)\b/y);
    const value = truth ? [Number(truth[0] === 'T')] : readVector(cursor);
    if (known) named.set(known, value);
    else unnamed.push(value);
  });
  for (const name of positions) if (!named.has(name)) named.set(name, unnamed.shift() ?? []);
  const numbersOf = (name: string): number[] => (named.get(name) ?? []).map(Number);
  const data = named.get('data') ?? [];
  const [nrow = numbersOf('nrow')[0], ncol = numbersOf('ncol')[0], depth] = numbersOf('dim');
  const height = nrow ?? data.length / (ncol ?? 1);
  const width = ncol ?? data.length / height;
  if (
    depth !== undefined ||
    ![height, width].every((n) => Number.isInteger(n) && n > 0) ||
    height * width !== data.length
  ) {
    throw cursor.error(`${data.length} entries do not fill a matrix of the size given.`, start);
  }
  const byRow = Boolean(numbersOf('byrow')[0]);
  cursor.report.note(`The entries fill the matrix ${byRow ? 'row by row' : 'column by column, as in R'}.`);
  const entry = (i: number, j: number): Scalar => data[byRow ? i * width + j : j * height + i];
  return rowsAt(
    start,
    Array.from({ length: height }, (_, i) => Array.from({ length: width }, (_, j) => entry(i, j))),
  );
}

function readCall(cursor: Cursor): Row[] {
  const { offset } = cursor;
  if (cursor.take(/matrix/y)) return readMatrix(cursor, ['data', 'nrow', 'ncol', 'byrow']);
  if (cursor.take(/structure|array/y)) return readMatrix(cursor, ['data', 'dim']);
  const bind = cursor.take(/[rc]bind/y);
  if (!bind) return rowsAt(offset, [readVector(cursor)]);
  const rows: Row[] = [];
  let count = 0;
  readItems(cursor, ')', () => {
    cursor.take(ARGUMENT_NAME);
    if (count > MAX_DENSE_ORDER ** 2) throw unexpected(cursor, `a matrix of order at most ${MAX_DENSE_ORDER}`);
    rows.push({ offset: cursor.offset, entries: readVector(cursor) });
    count += rows[rows.length - 1].entries.length;
  });
  const grid = rectangleOf(cursor, rows);
  return bind === 'rbind'
    ? rows
    : rowsAt(
        offset,
        (grid[0] ?? []).map((_, j) => grid.map((row) => row[j])),
      );
}

/** `matrix(c(…), …)`, `rbind`, `cbind`, `c` and what `dput` writes. */
export const rSource: Dialect = {
  recognises: (cursor) => cursor.peek(LEAD) !== undefined,

  read(cursor) {
    cursor.report.format = 'R source';
    const prompted = /^> /m.test(cursor.take(LEAD) ?? '');
    cursor.text = cursor.text.replace(/#[^\n]*|(?<=\d)L\b/g, blank);
    if (prompted) cursor.text = cursor.text.replace(/^\+ /gm, blank);
    const rows = readCall(cursor);
    expectEnd(cursor);
    return problemOfGrid(cursor, rows);
  },
};
