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
const pythonScalar = (x: Scalar): string => exactScalar(x, 'j').replace(/^-?\d+$/, '$&.0');

/** A matrix, or a single column, as text that reads back exactly. `partial` says what the numbers lack, if anything. */
export function writeNumbers(name: string, rows: Rows, format: NumberFormat, partial?: string): string {
  const lines = (separator: string, write: (x: Scalar) => string = exactScalar): string[] =>
    rows.map((row) => row.map((x) => write(x)).join(separator));
  const isColumn = rows.length > 1 && rows[0].length === 1;
  switch (format) {
    case 'csv':
      return `${commentLine('#', partial)}${lines(',').join('\n')}\n`;
    case 'matlab':
      return `${commentLine('%', partial)}${name} = [\n${lines(', ').join(';\n')}\n];\n`;
    case 'numpy':
      return `${commentLine('#', partial)}import numpy as np\n${name} = np.array([\n${lines(', ', pythonScalar)
        .map((line) => (isColumn ? line : `[${line}]`))
        .join(',\n')}\n])\n`;
    case 'json':
      return jsonLine({ partial, ...(isColumn ? { [name]: rows.flat() } : { kind: 'matrix', rows }) });
  }
}
