import { type Complex, complexAt, type Scalar, setComplexAt, toComplex, toScalar } from './complex.ts';
import { vectorNorm } from './scaling.ts';

export type Rows = Scalar[][];

/** A dense complex matrix, row by row, with real and imaginary parts alternating. */
export interface Matrix {
  readonly height: number;
  readonly width: number;
  readonly data: Float64Array;
}

/** Rows or columns `first` to `last`, both included. */
export interface Range {
  first: number;
  last: number;
}

export const zeros = (height: number, width: number = height): Matrix => ({
  height,
  width,
  data: new Float64Array(2 * height * width),
});

export const entry = (a: Matrix, i: number, j: number): Complex => complexAt(a.data, i * a.width + j);

export function setEntry(a: Matrix, i: number, j: number, value: Complex): void {
  setComplexAt(a.data, i * a.width + j, value);
}

export function tabulate(height: number, width: number, value: (i: number, j: number) => Scalar): Matrix {
  const a = zeros(height, width);
  for (let i = 0; i < height; i++) {
    for (let j = 0; j < width; j++) setEntry(a, i, j, toComplex(value(i, j)));
  }
  return a;
}

export function identity(size: number): Matrix {
  const a = zeros(size);
  for (let i = 0; i < size; i++) a.data[2 * i * (size + 1)] = 1;
  return a;
}

export function fromRows(rows: Rows): Matrix {
  const a = zeros(rows.length, rows[0]?.length ?? 0);
  let at = 0;
  for (const row of rows) {
    for (const value of row) {
      a.data[at++] = typeof value === 'number' ? value : value[0];
      a.data[at++] = typeof value === 'number' ? 0 : value[1];
    }
  }
  return a;
}

export const toRows = (a: Matrix): Rows =>
  Array.from({ length: a.height }, (_, i) => Array.from({ length: a.width }, (_, j) => toScalar(...entry(a, i, j))));

export const copy = (a: Matrix): Matrix => ({ ...a, data: a.data.slice() });

export const submatrix = (a: Matrix, rows: Range, columns: Range): Matrix =>
  tabulate(rows.last - rows.first + 1, columns.last - columns.first + 1, (i, j) =>
    entry(a, rows.first + i, columns.first + j),
  );

export const transpose = (a: Matrix): Matrix => tabulate(a.width, a.height, (i, j) => entry(a, j, i));

export const adjoint = (a: Matrix): Matrix =>
  tabulate(a.width, a.height, (i, j) => {
    const [re, im] = entry(a, j, i);
    return [re, -im];
  });

export const sum = (a: Matrix, b: Matrix): Matrix => ({ ...a, data: a.data.map((x, i) => x + b.data[i]) });
export const difference = (a: Matrix, b: Matrix): Matrix => ({ ...a, data: a.data.map((x, i) => x - b.data[i]) });
export const frobeniusNorm = (a: Matrix): number => vectorNorm(a.data);

export function product(a: Matrix, b: Matrix): Matrix {
  const result = zeros(a.height, b.width);
  const [left, right, out] = [a.data, b.data, result.data];
  const stride = 2 * b.width;
  for (let i = 0; i < a.height; i++) {
    for (let k = 0; k < a.width; k++) {
      const re = left[2 * (i * a.width + k)];
      const im = left[2 * (i * a.width + k) + 1];
      if (re === 0 && im === 0) continue;
      for (let from = k * stride, to = i * stride; from < (k + 1) * stride; from += 2, to += 2) {
        out[to] += re * right[from] - im * right[from + 1];
        out[to + 1] += re * right[from + 1] + im * right[from];
      }
    }
  }
  return result;
}

function scaleEntries(data: Float64Array, start: number, end: number, stride: number, [re, im]: Complex): void {
  for (let at = start; at <= end; at += stride) {
    const old = data[at];
    data[at] = old * re - data[at + 1] * im;
    data[at + 1] = old * im + data[at + 1] * re;
  }
}

export function scaleRow(a: Matrix, i: number, factor: Complex, first = 0, last: number = a.width - 1): void {
  scaleEntries(a.data, 2 * (i * a.width + first), 2 * (i * a.width + last), 2, factor);
}

export function scaleColumn(a: Matrix, j: number, factor: Complex, first = 0, last: number = a.height - 1): void {
  scaleEntries(a.data, 2 * (first * a.width + j), 2 * (last * a.width + j), 2 * a.width, factor);
}

/** Row i, sharing the matrix's storage. */
export const rowOf = ({ data, width }: Matrix, i: number): Float64Array =>
  data.subarray(2 * i * width, 2 * (i + 1) * width);

export function stackRows(rows: Float64Array[]): Matrix {
  const a = zeros(rows.length, (rows[0]?.length ?? 0) / 2);
  for (const [i, row] of rows.entries()) rowOf(a, i).set(row);
  return a;
}
