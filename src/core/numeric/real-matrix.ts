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

/** Adds columns j to j + 3 to the images from k on, weighted by the entries of four vectors. */
// biome-ignore format: four vectors against four columns
function addFourColumns(images: Float64Array, transposed: RealMatrix, rows: Float64Array, k: number, j: number): void {
  const { size, values: columns } = transposed;
  const x0 = k * size, x1 = x0 + size, x2 = x1 + size, x3 = x2 + size;
  // The columns beyond the last are zero, so any weight will do for them.
  const j1 = Math.min(j + 1, size - 1), j2 = Math.min(j + 2, size - 1), j3 = Math.min(j + 3, size - 1);
  const c0 = j * size, c1 = c0 + size, c2 = c1 + size, c3 = c2 + size;
  const p0 = rows[x0 + j], p1 = rows[x0 + j1], p2 = rows[x0 + j2], p3 = rows[x0 + j3];
  const q0 = rows[x1 + j], q1 = rows[x1 + j1], q2 = rows[x1 + j2], q3 = rows[x1 + j3];
  const r0 = rows[x2 + j], r1 = rows[x2 + j1], r2 = rows[x2 + j2], r3 = rows[x2 + j3];
  const s0 = rows[x3 + j], s1 = rows[x3 + j1], s2 = rows[x3 + j2], s3 = rows[x3 + j3];
  for (let i = 0; i < size; i++) {
    const a0 = columns[c0 + i], a1 = columns[c1 + i], a2 = columns[c2 + i], a3 = columns[c3 + i];
    images[x0 + i] += p0 * a0 + p1 * a1 + p2 * a2 + p3 * a3;
    images[x1 + i] += q0 * a0 + q1 * a1 + q2 * a2 + q3 * a3;
    images[x2 + i] += r0 * a0 + r1 * a1 + r2 * a2 + r3 * a3;
    images[x3 + i] += s0 * a0 + s1 * a1 + s2 * a2 + s3 * a3;
  }
}

/** The rows A x, for the first `count` of the `realRows` x. Zeros at either end of x cost nothing. */
export function imagesOfRows(a: RealMatrix, rows: Float64Array, count: number): Float64Array {
  const [transposed, images] = [realTranspose(a), realRows(count, a.size)];
  for (let k = 0; k < count; k += 4) {
    const { first, last } = occupiedColumns(rows, k * a.size, a.size);
    for (let j = first - (first % 4); j <= last; j += 4) addFourColumns(images, transposed, rows, k, j);
  }
  return images;
}
