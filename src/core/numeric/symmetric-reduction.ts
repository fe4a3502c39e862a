import { clearColumn } from './real-householder.ts';
import { type RealMatrix, realEntry, realRows, setRealEntry } from './real-matrix.ts';

/*
 * A reflector I − v vᵀ, applied on both sides, turns a symmetric A into A − w vᵀ − v wᵀ, where w comes from A v. Each
 * update waits until the next product is formed, so that one pass over the lower triangle does both.
 */

/** Four numbers for each row. They share an array because an inner loop pays for each array that it reads. */
export type PendingUpdate = Float64Array;

/** The places of those numbers: v and w of the update that waits, the next v, and A times it. */
const V = 0;
const W = 1;
const NEXT = 2;
const PRODUCT = 3;

export const noUpdate = (size: number): PendingUpdate => realRows(size, 4);

/** Entry (i, j) of the symmetric matrix, for i ≥ j. */
export const updatedEntry = (lower: RealMatrix, update: PendingUpdate, i: number, j: number): number =>
  realEntry(lower, i, j) - (update[4 * i + W] * update[4 * j + V] + update[4 * i + V] * update[4 * j + W]);

/** Updates the four rows from i, in the columns from `first` up to i, and adds their share to the product. */
// biome-ignore format: four rows side by side
function passOverRows({ size, values }: RealMatrix, update: PendingUpdate, i: number, first: number): void {
  const r0 = i * size, r1 = r0 + size, r2 = r1 + size, r3 = r2 + size;
  const at0 = 4 * i, at1 = at0 + 4, at2 = at0 + 8, at3 = at0 + 12;
  const v0 = update[at0 + V], v1 = update[at1 + V], v2 = update[at2 + V], v3 = update[at3 + V];
  const w0 = update[at0 + W], w1 = update[at1 + W], w2 = update[at2 + W], w3 = update[at3 + W];
  const x0 = update[at0 + NEXT], x1 = update[at1 + NEXT], x2 = update[at2 + NEXT], x3 = update[at3 + NEXT];
  let y0 = 0, y1 = 0, y2 = 0, y3 = 0;
  for (let j = first, at = 4 * first; j < i; j++, at += 4) {
    const v = update[at + V], w = update[at + W], x = update[at + NEXT];
    let y = update[at + PRODUCT];
    const a0 = values[r0 + j] - (w0 * v + v0 * w);
    values[r0 + j] = a0; y0 += a0 * x; y += a0 * x0;
    const a1 = values[r1 + j] - (w1 * v + v1 * w);
    values[r1 + j] = a1; y1 += a1 * x; y += a1 * x1;
    const a2 = values[r2 + j] - (w2 * v + v2 * w);
    values[r2 + j] = a2; y2 += a2 * x; y += a2 * x2;
    const a3 = values[r3 + j] - (w3 * v + v3 * w);
    values[r3 + j] = a3; y3 += a3 * x; y += a3 * x3;
    update[at + PRODUCT] = y;
  }
  update[at0 + PRODUCT] = y0; update[at1 + PRODUCT] = y1; update[at2 + PRODUCT] = y2; update[at3 + PRODUCT] = y3;
}

/** The same for the small triangle on the diagonal, in the rows from `first` up to `end`. */
function passOverCorner(lower: RealMatrix, update: PendingUpdate, first: number, end: number): void {
  for (let i = first; i < end; i++) {
    for (let j = first; j <= i; j++) {
      const value = updatedEntry(lower, update, i, j);
      setRealEntry(lower, i, j, value);
      update[4 * i + PRODUCT] += value * update[4 * j + NEXT];
      if (j < i) update[4 * j + PRODUCT] += value * update[4 * i + NEXT];
    }
  }
}

/** Carries out the update that waits, in the rows and columns from `first` on, and leaves that of `v` waiting. */
function reflect(lower: RealMatrix, update: PendingUpdate, v: Float64Array, first: number): void {
  const { size } = lower;
  for (let i = first; i < size; i++) update[4 * i + NEXT] = v[i];
  for (let i = first - (first % 4); i < size; i += 4) {
    passOverRows(lower, update, i, first);
    passOverCorner(lower, update, Math.max(first, i), Math.min(i + 4, size));
  }
  let overlap = 0;
  for (let i = first; i < size; i++) overlap += v[i] * update[4 * i + PRODUCT];
  for (let i = first; i < size; i++) {
    update[4 * i + V] = v[i];
    update[4 * i + W] = update[4 * i + PRODUCT] - (overlap / 2) * v[i];
  }
}

/**
 * Makes a column final and tridiagonal, by a similarity with the reflector `v`. False if it needed none. Columns must be
 * taken in order, and after the last no update waits.
 */
export function reduceColumn(lower: RealMatrix, update: PendingUpdate, v: Float64Array, column: number): boolean {
  for (let i = column; i < lower.size; i++) setRealEntry(lower, i, column, updatedEntry(lower, update, i, column));
  update.fill(0, 4 * column, 4 * (column + 1));
  if (!clearColumn(lower, v, column)) return false;
  reflect(lower, update, v, column + 1);
  return true;
}
