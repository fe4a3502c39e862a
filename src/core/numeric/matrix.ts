import { type Complex, complexAt, type Scalar, setComplexAt, toComplex, toScalar } from './complex.ts';
import { ldexp, vectorNorm } from './scaling.ts';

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

/** The two rows, or columns, on which a rotation acts. */
export const pairFrom = (first: number): Range => ({ first, last: first + 1 });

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
  for (let i = 0; i < a.height; i++) readRow(rows[i], a.data, 2 * i * a.width);
  return a;
}

function readRow(row: Scalar[], data: Float64Array, start: number): void {
  for (let j = 0, at = start; j < row.length; j++, at += 2) {
    const value = row[j];
    if (typeof value === 'number') data[at] = value;
    else {
      data[at] = value[0];
      data[at + 1] = value[1];
    }
  }
}

function toScalars(vector: Float64Array): Scalar[] {
  const scalars: Scalar[] = [];
  for (let at = 0; at < vector.length; at += 2) scalars.push(toScalar(vector[at], vector[at + 1]));
  return scalars;
}

export const toRows = (a: Matrix): Rows => Array.from({ length: a.height }, (_, i) => toScalars(rowOf(a, i)));

export const copy = (a: Matrix): Matrix => ({ ...a, data: a.data.slice() });

/** A · 2^exponent. */
export const ldexpMatrix = (a: Matrix, exponent: number): Matrix => ({
  ...a,
  data: a.data.map((x) => ldexp(x, exponent)),
});

export const submatrix = (a: Matrix, rows: Range, columns: Range): Matrix =>
  tabulate(rows.last - rows.first + 1, columns.last - columns.first + 1, (i, j) =>
    entry(a, rows.first + i, columns.first + j),
  );

function flipped({ height, width, data }: Matrix, imaginarySign: 1 | -1): Matrix {
  const result = zeros(width, height);
  for (let i = 0, from = 0; i < height; i++) {
    for (let j = 0, to = 2 * i; j < width; j++, from += 2, to += 2 * height) {
      result.data[to] = data[from];
      result.data[to + 1] = imaginarySign * data[from + 1];
    }
  }
  return result;
}

export const transpose = (a: Matrix): Matrix => flipped(a, 1);
export const adjoint = (a: Matrix): Matrix => flipped(a, -1);

function plusMultiple(a: Matrix, sign: 1 | -1, b: Matrix): Matrix {
  const result = copy(a);
  for (let at = 0; at < result.data.length; at++) result.data[at] += sign * b.data[at];
  return result;
}

export const sum = (a: Matrix, b: Matrix): Matrix => plusMultiple(a, 1, b);
export const difference = (a: Matrix, b: Matrix): Matrix => plusMultiple(a, -1, b);
export const frobeniusNorm = (a: Matrix): number => vectorNorm(a.data);

/** Rows i and k of A Bᵀ, two entries of each at a time. Outside the offsets `start` to `end`, both rows of A are zero. */
// biome-ignore format: real and imaginary parts side by side
function twoRowsOfProduct(out: Float64Array, a: Matrix, b: Matrix, i: number, k: number, start: number, end: number): void {
  const left = a.data, right = b.data, count = b.height, length = 2 * a.width;
  const upper = i * length, lower = k * length;
  for (let j = 0; j < count; j += 2) {
    const l = Math.min(j + 1, count - 1), near = j * length, far = l * length;
    let ijRe = 0, ijIm = 0, ilRe = 0, ilIm = 0, kjRe = 0, kjIm = 0, klRe = 0, klIm = 0;
    for (let at = start; at < end; at += 2) {
      const iRe = left[upper + at], iIm = left[upper + at + 1], kRe = left[lower + at], kIm = left[lower + at + 1];
      const jRe = right[near + at], jIm = right[near + at + 1];
      ijRe += iRe * jRe - iIm * jIm; ijIm += iRe * jIm + iIm * jRe;
      kjRe += kRe * jRe - kIm * jIm; kjIm += kRe * jIm + kIm * jRe;
      const lRe = right[far + at], lIm = right[far + at + 1];
      ilRe += iRe * lRe - iIm * lIm; ilIm += iRe * lIm + iIm * lRe;
      klRe += kRe * lRe - kIm * lIm; klIm += kRe * lIm + kIm * lRe;
    }
    const ij = 2 * (i * count + j), il = 2 * (i * count + l), kj = 2 * (k * count + j), kl = 2 * (k * count + l);
    out[ij] = ijRe; out[ij + 1] = ijIm; out[il] = ilRe; out[il + 1] = ilIm;
    out[kj] = kjRe; out[kj + 1] = kjIm; out[kl] = klRe; out[kl + 1] = klIm;
  }
}

/** A Bᵀ. Zeros at the ends of the rows of A cost nothing, so a triangular or banded factor belongs on the left. */
export function productWithTranspose(a: Matrix, b: Matrix): Matrix {
  const result = zeros(a.height, b.height);
  const { data, width } = a;
  for (let i = 0; i < a.height; i += 2) {
    const k = Math.min(i + 1, a.height - 1);
    const isBlank = (at: number): boolean => data[2 * i * width + at] === 0 && data[2 * k * width + at] === 0;
    let [start, end] = [0, 2 * width];
    while (start < end && isBlank(start)) start++;
    while (start < end && isBlank(end - 1)) end--;
    twoRowsOfProduct(result.data, a, b, i, k, start - (start % 2), end);
  }
  return result;
}

export const product = (a: Matrix, b: Matrix): Matrix => productWithTranspose(a, transpose(b));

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
