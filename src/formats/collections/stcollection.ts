import type { Problem } from '../../core/problems/problem.ts';
import { faultOfSize, matrixOrPolynomial } from '../shared/shape.ts';
import type { Cursor } from '../text/shared/cursor.ts';
import { expected, findHeader, skipComments } from '../text/shared/heading.ts';

/** The order alone on its line, and then row 1 with its two entries. No table is this ragged. */
const ORDER = /[1-9]\d*(?=[ \t]*\n\s*1(?:[ \t]+[-+.\d][-+.\ded]*){2}[ \t]*(?:\n\s*2[ \t]|\s*$))/iy;
/** Nine numbers under a 3 may as well be a full matrix, unless the last is 0 or they are in Fortran's style. */
const FULL_MATRIX = /3(?:\s+[-+.\d]+){8}\s+[-+]?[.0]*[1-9][.\d]*\s*$/y;
/** Fortran drops the letter of an exponent to make room for a third digit. */
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][-+]?\d+|[-+]\d{3})?(?!\S)/iy;

function readEntry(cursor: Cursor, what: string): number {
  cursor.skipSpaces();
  const word = cursor.peek(NUMBER) ?? '';
  const value = Number.parseFloat(word.replace(/d|(?<=[\d.])(?=[-+])/i, 'e'));
  if (!Number.isFinite(value)) throw expected(cursor, `${what}, a finite number`);
  cursor.offset += word.length;
  return value + 0;
}

/** A `.dat` file: the order, and for each row its number, its diagonal entry and the next. Undefined if it is none. */
export function readStCollection(cursor: Cursor): Problem | undefined {
  const written = findHeader(cursor, () => (cursor.peek(FULL_MATRIX) ? undefined : cursor.take(ORDER)));
  if (!written) return undefined;
  const { report } = cursor;
  report.format = 'STCollection .dat';
  const order = Number(written);
  const fault = faultOfSize(order, order);
  if (fault) throw cursor.error(fault, cursor.offset - written.length);
  const [diagonal, beside]: number[][] = [[], []];
  for (let row = 1; row <= order; row++) {
    skipComments(cursor);
    if (cursor.next === '') throw cursor.error(`The file ends after ${row - 1} of its ${order} rows.`);
    if (cursor.peek(/\S+/y) !== String(row)) throw expected(cursor, `the row number ${row}`);
    cursor.take(/\S+/y);
    diagonal.push(readEntry(cursor, 'a diagonal entry'));
    beside.push(
      row === order && cursor.peek(/[ \t]*(?![^\n])/y) !== undefined ? 0 : readEntry(cursor, 'an off-diagonal entry'),
    );
    cursor.skipSpaces();
    if (!'\n!#%'.includes(cursor.next)) throw expected(cursor, 'the end of the line');
  }
  skipComments(cursor);
  if (cursor.next !== '') throw cursor.error(`The file goes on after the ${order} rows that its first line announces.`);
  if (beside[order - 1] !== 0) report.note('The last off-diagonal entry lies outside the matrix, and was skipped.');
  // The collection writes its bidiagonal matrices the same way.
  const labels = { tridiagonal: 'Symmetric tridiagonal', bidiagonal: 'Upper bidiagonal' };
  const symmetric = report.choose('band', 'Matrix', labels, 'tridiagonal') === 'tridiagonal';
  if (symmetric)
    report.note('The columns were read as the row number and two diagonals of a symmetric tridiagonal matrix.');
  const at = (i: number, j: number): number => {
    if (i === j) return diagonal[i];
    return j === i + 1 || (symmetric && i === j + 1) ? beside[Math.min(i, j)] : 0;
  };
  return matrixOrPolynomial({ height: order, width: order, at });
}
