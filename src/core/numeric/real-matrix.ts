import { type Matrix, type Range, zeros } from './matrix.ts';

/**
 * A square real matrix, row by row. Rows of zeros follow it up to a multiple of four, so that a kernel can take four rows
 * at a time to the end.
 */
export interface RealMatrix {
  readonly size: number;
  readonly values: Float64Array;
}

/** Room for `count` rows of this length, and for those that pad them. */
export const realRows = (count: number, length: number): Float64Array =>
  new Float64Array(4 * Math.ceil(count / 4) * length);

export const realZeros = (size: number): RealMatrix => ({ size, values: realRows(size, size) });

export function realIdentity(size: number): RealMatrix {
  const a = realZeros(size);
  for (let i = 0; i < size; i++) setRealEntry(a, i, i, 1);
  return a;
}

export const realEntry = (a: RealMatrix, i: number, j: number): number => a.values[i * a.size + j];

export function setRealEntry(a: RealMatrix, i: number, j: number, value: number): void {
  a.values[i * a.size + j] = value;
}

/** Row i, sharing the matrix's storage. */
export const realRow = ({ size, values }: RealMatrix, i: number): Float64Array =>
  values.subarray(i * size, (i + 1) * size);

export function realTranspose(a: RealMatrix): RealMatrix {
  const transposed = realZeros(a.size);
  for (let i = 0; i < a.size; i++) {
    for (let j = 0; j < a.size; j++) setRealEntry(transposed, i, j, realEntry(a, j, i));
  }
  return transposed;
}

/** The matrix in real storage, if it is square and has no imaginary part. */
export function asReal({ height, width, data }: Matrix): RealMatrix | undefined {
  if (height !== width) return undefined;
  for (let at = 1; at < data.length; at += 2) if (data[at] !== 0) return undefined;
  return realPart({ height, width, data });
}

export function realPart({ height, data }: Matrix): RealMatrix {
  const a = realZeros(height);
  const { values } = a;
  for (let at = 0; at < height * height; at++) values[at] = data[2 * at];
  return a;
}

export function asComplex({ size, values }: RealMatrix): Matrix {
  const a = zeros(size);
  const { data } = a;
  for (let at = 0; at < size * size; at++) data[2 * at] = values[at];
  return a;
}

/** The columns outside which four rows, from `start` on, hold only zeros. */
function occupiedColumns(rows: Float64Array, start: number, size: number): Range {
  const isEmpty = (at: number): boolean =>
    rows[at] === 0 && rows[at + size] === 0 && rows[at + 2 * size] === 0 && rows[at + 3 * size] === 0;
  let [first, last] = [0, size - 1];
  while (last >= 0 && isEmpty(start + last)) last--;
  while (first < last && isEmpty(start + first)) first++;
  return { first, last };
}

/** The rows A x, for the first `count` of the `realRows` x. Zeros at either end of them cost nothing. */
// biome-ignore format: four vectors against three rows of A
export function imagesOfRows({ size, values }: RealMatrix, rows: Float64Array, count: number): Float64Array {
  const images = realRows(count, size);
  for (let k = 0; k < count; k += 4) {
    const x0 = k * size, x1 = x0 + size, x2 = x1 + size, x3 = x2 + size;
    const { first, last } = occupiedColumns(rows, x0, size);
    for (let i = 0; i < size; i += 3) {
      // At the end of A, its last row stands in for those that are missing.
      const i1 = Math.min(i + 1, size - 1), i2 = Math.min(i + 2, size - 1);
      const upper = i * size, middle = i1 * size, lower = i2 * size;
      let p0 = 0, p1 = 0, p2 = 0, p3 = 0, q0 = 0, q1 = 0, q2 = 0, q3 = 0, r0 = 0, r1 = 0, r2 = 0, r3 = 0;
      for (let j = first; j <= last; j++) {
        const p = values[upper + j], q = values[middle + j], r = values[lower + j];
        const e0 = rows[x0 + j]; p0 += p * e0; q0 += q * e0; r0 += r * e0;
        const e1 = rows[x1 + j]; p1 += p * e1; q1 += q * e1; r1 += r * e1;
        const e2 = rows[x2 + j]; p2 += p * e2; q2 += q * e2; r2 += r * e2;
        const e3 = rows[x3 + j]; p3 += p * e3; q3 += q * e3; r3 += r * e3;
      }
      images[x0 + i] = p0; images[x1 + i] = p1; images[x2 + i] = p2; images[x3 + i] = p3;
      images[x0 + i1] = q0; images[x1 + i1] = q1; images[x2 + i1] = q2; images[x3 + i1] = q3;
      images[x0 + i2] = r0; images[x1 + i2] = r1; images[x2 + i2] = r2; images[x3 + i2] = r3;
    }
  }
  return images;
}
