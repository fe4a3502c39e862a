import { type Scalar, toComplex } from '../core/numeric/complex.ts';
import type { Rows } from '../core/numeric/matrix.ts';

export const NUMBER_FORMATS = {
  csv: { title: 'CSV', extension: 'csv' },
  json: { title: 'JSON', extension: 'json' },
  matlab: { title: 'MATLAB', extension: 'm' },
  numpy: { title: 'NumPy', extension: 'py' },
};

export type NumberFormat = keyof typeof NUMBER_FORMATS;

/** With the fewest digits that read back exactly. Python would take a long row of digits for an integer beyond 64 bits. */
export const exactReal = (x: number): string => (Math.abs(x) >= 1e16 ? x.toExponential() : String(x));

export function exactScalar(x: Scalar, unit: 'i' | 'j' = 'i'): string {
  const [re, im] = toComplex(x);
  if (re === Infinity && im === 0) return 'Inf';
  return im === 0 ? exactReal(re) : `${exactReal(re)}${im < 0 ? '-' : '+'}${exactReal(Math.abs(im))}${unit}`;
}

/** JSON on one line, with its numbers written as by `exactReal`. */
export function jsonLine(value: unknown): string {
  const text = JSON.stringify(value);
  if (!/[[,:]-?\d{17}/.test(text)) return `${text}\n`;
  const stringOrLongInteger = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=[[,:]-?)\d{17,}/g;
  return `${text.replace(stringOrLongInteger, (match) => (match[0] === '"' ? match : exactReal(Number(match))))}\n`;
}

/** A line of comment, or nothing. */
export const commentLine = (mark: '#' | '%', text: string | undefined): string =>
  text ? `${mark} ${text.replace(/\s+/g, ' ')}\n` : '';

/** With a decimal point, since NumPy makes an array of integers from whole numbers, and its arithmetic wraps round. */
const pythonScalar = (x: Scalar): string =>
  exactScalar(x, 'j')
    .replace(/^-?\d+$/, '$&.0')
    .replace('Inf', 'np.inf');

const linesOf = (rows: Rows, separator: string, write: (x: Scalar) => string = exactScalar): string[] =>
  rows.map((row) => row.map((x) => write(x)).join(separator));

/** Named arrays, one after another. A column is a vector to NumPy. */
function writeArrays(
  arrays: [name: string, rows: Rows][],
  format: Exclude<NumberFormat, 'json'>,
  comment?: string,
  isColumn = false,
): string {
  const each = (write: (name: string, rows: Rows) => string): string => arrays.map((array) => write(...array)).join('');
  switch (format) {
    case 'csv':
      return (
        commentLine('#', comment) +
        each((name, rows) => `${arrays.length > 1 ? commentLine('#', name) : ''}${linesOf(rows, ',').join('\n')}\n`)
      );
    case 'matlab':
      return commentLine('%', comment) + each((name, rows) => `${name} = [\n${linesOf(rows, ', ').join(';\n')}\n];\n`);
    case 'numpy': {
      const items = (rows: Rows): string[] =>
        linesOf(rows, ', ', pythonScalar).map((line) => (isColumn ? line : `[${line}]`));
      return `${commentLine('#', comment)}import numpy as np\n${each((name, rows) => `${name} = np.array([\n${items(rows).join(',\n')}\n])\n`)}`;
    }
  }
}

/** A matrix as text that reads back exactly. `partial` says what the numbers lack, if anything. */
export const writeMatrix = (name: string, rows: Rows, format: NumberFormat, partial?: string): string =>
  format === 'json' ? jsonLine({ partial, kind: 'matrix', rows }) : writeArrays([[name, rows]], format, partial);

export const writePencil = (a: Rows, b: Rows, format: NumberFormat): string =>
  format === 'json'
    ? jsonLine({ kind: 'pencil', a, b })
    : writeArrays(
        [
          ['A', a],
          ['B', b],
        ],
        format,
      );

/** A column, which ends in this many `infinite` values. JSON has no such number, so it counts them as a Result does. */
export function writeColumn(
  name: string,
  values: Scalar[],
  format: NumberFormat,
  partial?: string,
  infinite = 0,
): string {
  if (format === 'json') return jsonLine({ partial, [name]: values, infinite: infinite || undefined });
  const rows = [...values, ...Array<number>(infinite).fill(Infinity)].map((value) => [value]);
  return writeArrays([[name, rows]], format, partial, true);
}
