import type { Problem } from '../../../core/problems/problem.ts';
import { faultOfSize, matrixOrPolynomial, scalarOf } from '../../shared/shape.ts';
import { TOO_LARGE } from '../arithmetic/scalar.ts';
import type { Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import { expected } from '../shared/heading.ts';

/** How many numbers make a value. */
const FIELDS = { real: 1, double: 1, integer: 1, 'unsigned-integer': 1, complex: 2, pattern: 0 };
/** What the real and the imaginary part are multiplied by across the diagonal. */
const MIRRORS = { general: undefined, symmetric: [1, 1], 'skew-symmetric': [-1, -1], hermitian: [1, -1] };
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?(?!\S)/iy;
const WHOLE = /\+?\d+(?!\S)/y;
const BANNER = /\s*%%?MatrixMarket/iy;

interface Header {
  coordinate: boolean;
  field: keyof typeof FIELDS;
  symmetry: keyof typeof MIRRORS;
  height: number;
  width: number;
  count: number;
}

function skipComments(cursor: Cursor): void {
  do cursor.skipWhitespace();
  while (cursor.take(/%[^\n]*/y));
}

function endLine(cursor: Cursor): void {
  cursor.skipSpaces();
  if (!'%\n'.includes(cursor.next)) throw expected(cursor, 'the end of the line');
  skipComments(cursor);
}

function readToken(cursor: Cursor, pattern: RegExp, what: string): string {
  cursor.skipSpaces();
  const token = cursor.take(pattern);
  if (token === undefined) throw expected(cursor, what);
  return token;
}

const readWord = <Word extends string>(cursor: Cursor, words: Word[]): Word =>
  readToken(cursor, new RegExp(`(?:${words.join('|')})(?!\\S)`, 'iy'), words.join(' or ')).toLowerCase() as Word;

function readIndex(cursor: Cursor, name: string, last: number): number {
  const token = readToken(cursor, WHOLE, `a ${name} number`);
  const index = Number(token);
  if (index >= 1 && index <= last) return index - 1;
  throw cursor.error(`There is no ${name} ${index}: they count from 1 to ${last}.`, cursor.offset - token.length);
}

function readHeader(cursor: Cursor): Header {
  cursor.take(BANNER);
  readWord(cursor, ['matrix']);
  const coordinate = readWord(cursor, ['coordinate', 'array']) === 'coordinate';
  const field = readWord(cursor, Object.keys(FIELDS) as Header['field'][]);
  if (field === 'pattern' && !coordinate) throw cursor.error('A pattern needs the coordinate format.');
  const symmetry = readWord(cursor, Object.keys(MIRRORS) as Header['symmetry'][]);
  endLine(cursor);
  const start = cursor.offset;
  const readCount = (name: string): number => Number(readToken(cursor, WHOLE, `the number of ${name}`));
  const [height, width] = [readCount('rows'), readCount('columns')];
  const fault = faultOfSize(height, width);
  if (fault) throw cursor.error(fault, start);
  if (symmetry !== 'general' && height !== width) throw cursor.error(`A ${symmetry} matrix must be square.`, start);
  const triangle = (height * (height + (symmetry === 'skew-symmetric' ? -1 : 1))) / 2;
  const full = symmetry === 'general' ? height * width : triangle;
  const count = coordinate ? readCount('entries') : full;
  endLine(cursor);
  return { coordinate, field, symmetry, height, width, count };
}

/** The array format goes down the columns, and under a symmetry through the lower triangle only. */
function* arrayPlaces({ symmetry, height, width }: Header): Generator<[number, number]> {
  for (let j = 0; j < width; j++) {
    const first = symmetry === 'general' ? 0 : j + Number(symmetry === 'skew-symmetric');
    for (let i = first; i < height; i++) yield [i, j];
  }
}

function read(cursor: Cursor): Problem {
  cursor.report.format = 'Matrix Market';
  const header = readHeader(cursor);
  const { coordinate, field, symmetry, height, width, count } = header;
  const mirror = MIRRORS[symmetry];
  const [re, im] = [new Float64Array(height * width), new Float64Array(height * width)];
  const given = new Uint8Array(height * width);
  const places = arrayPlaces(header);
  const readPart = (what: string): number => Number(readToken(cursor, NUMBER, what).replace(/d/i, 'e'));
  for (let k = 0; k < count; k++) {
    const start = cursor.offset;
    if (cursor.next === '') throw cursor.error(`The file ends after ${k} of its ${count} entries.`);
    const [i, j] = coordinate
      ? [readIndex(cursor, 'row', height), readIndex(cursor, 'column', width)]
      : places.next().value;
    const x = FIELDS[field] > 0 ? readPart('a finite number') : 1;
    const y = FIELDS[field] > 1 ? readPart('an imaginary part') : 0;
    endLine(cursor);
    const [here, across] = [i * width + j, j * width + i];
    if (given[here])
      cursor.report.note(`Entries given more than once were ${field === 'pattern' ? 'counted once' : 'added up'}.`);
    given[here] = 1;
    re[here] = field === 'pattern' ? 1 : re[here] + x;
    im[here] += y;
    if (!Number.isFinite(re[here]) || !Number.isFinite(im[here])) throw cursor.error(TOO_LARGE, start);
    if (!mirror) continue;
    if (i === j && (x !== mirror[0] * x || y !== mirror[1] * y)) {
      throw cursor.error(`The diagonal of a ${symmetry} matrix must be ${mirror[0] < 0 ? 'zero' : 'real'}.`, start);
    }
    if (i !== j && given[across]) {
      throw cursor.error(
        `Entry (${j + 1}, ${i + 1}) was given too, but a ${symmetry} file lists only one triangle.`,
        start,
      );
    }
    [re[across], im[across]] = [mirror[0] * re[here], mirror[1] * im[here]];
  }
  if (cursor.next !== '') throw cursor.error(`The file goes on after the ${count} entries that its header announces.`);
  if (field === 'pattern') cursor.report.note('The file gives only a pattern: each listed entry is 1.');
  if (mirror) cursor.report.note(`The matrix is marked ${symmetry}, so its other triangle was filled in.`);
  return matrixOrPolynomial({ height, width, at: (i, j) => scalarOf(re[i * width + j], im[i * width + j]) });
}

export const MATRIX_MARKET: Dialect[] = [{ recognises: (cursor) => cursor.peek(BANNER) !== undefined, read }];
