import { abs, type Complex, complexAt, phase, scale, setComplexAt } from './complex.ts';
import type { Matrix, Range } from './matrix.ts';
import { largestMagnitude, vectorNorm } from './scaling.ts';

/**
 * Fills `v` so that the reflector I − v vᴴ maps rows `first`… of a column to a multiple of its entry `first`, and
 * returns what that entry becomes. Returns undefined if there is nothing below it to clear.
 */
export function generateReflector(v: Float64Array, a: Matrix, first: number, column: number): Complex | undefined {
  v.fill(0);
  for (let i = first; i < a.height; i++) {
    v[2 * i] = a.data[2 * (i * a.width + column)];
    v[2 * i + 1] = a.data[2 * (i * a.width + column) + 1];
  }
  if (largestMagnitude(v.subarray(2 * first + 2)) === 0) return undefined;
  const largest = largestMagnitude(v);
  for (let i = 2 * first; i < v.length; i++) v[i] /= largest;
  const length = vectorNorm(v);
  const head = complexAt(v, first);
  const direction = phase(head);
  setComplexAt(v, first, scale(direction, abs(head) + length));
  const divisor = Math.sqrt(length * (length + abs(head)));
  for (let i = 2 * first; i < v.length; i++) v[i] /= divisor;
  return scale(direction, -length * largest);
}

/*
 * Reading an entry costs more than multiplying by it, so the kernels below share each entry of a vector among several
 * rows. One that forms sums takes two rows, since more would not fit in the registers, and one that updates takes four.
 */

/** Offsets in `data` of successive rows, and the offsets `start` and `end` within a row. */
interface RowGroup {
  data: Float64Array;
  r0: number;
  r1: number;
  r2: number;
  r3: number;
  start: number;
  end: number;
  /** The offset of the first row's weight in a vector. */
  at: number;
}

/** Visits the rows in groups. The last row is repeated to fill its group, so the weights after its own must be zero. */
function inGroups(a: Matrix, rows: Range, firstColumn: number, size: 2 | 4, visit: (group: RowGroup) => void): void {
  const end = 2 * a.width;
  const group = { data: a.data, r0: 0, r1: 0, r2: 0, r3: 0, start: 2 * firstColumn, end, at: 0 };
  for (let i = rows.first; i <= rows.last; i += size) {
    group.r0 = i * end;
    group.r1 = Math.min(i + 1, rows.last) * end;
    group.r2 = Math.min(i + 2, rows.last) * end;
    group.r3 = Math.min(i + 3, rows.last) * end;
    group.at = 2 * i;
    visit(group);
  }
}

/** Making a typed array takes as long as reflecting hundreds of entries, so the three vectors of an update are reused. */
let spare = { u: new Float64Array(0), v: new Float64Array(0), w: new Float64Array(0) };

/** A copy of the reflector's vector, and two of zeros. Each has room for the rows that fill the last group. */
function vectorsFor({ height, width }: Matrix, vector: Float64Array): typeof spare {
  const length = Math.max(vector.length, 2 * (Math.max(height, width) + 3));
  if (spare.u.length < length)
    spare = { u: new Float64Array(length), v: new Float64Array(length), w: new Float64Array(length) };
  spare.u.fill(0, 0, length);
  spare.w.fill(0, 0, length);
  spare.v.fill(0, vector.length, length).set(vector);
  return spare;
}

/** Two rows' share of w = vᴴ A. */
// biome-ignore format: real and imaginary parts side by side
function addRows({ data, r0, r1, start, end, at }: RowGroup, v: Float64Array, w: Float64Array): void {
  const pRe = v[at], pIm = v[at + 1], qRe = v[at + 2], qIm = v[at + 3];
  for (let j = start; j < end; j += 2) {
    const aRe = data[r0 + j], aIm = data[r0 + j + 1], bRe = data[r1 + j], bIm = data[r1 + j + 1];
    w[j] = w[j] + (pRe * aRe + pIm * aIm) + (qRe * bRe + qIm * bIm);
    w[j + 1] = w[j + 1] + (pRe * aIm - pIm * aRe) + (qRe * bIm - qIm * bRe);
  }
}

/** Two rows of u = A v. */
// biome-ignore format: real and imaginary parts side by side
function multiplyRows({ data, r0, r1, start, end, at }: RowGroup, v: Float64Array, u: Float64Array): void {
  let xRe = 0, xIm = 0, yRe = 0, yIm = 0;
  for (let j = start; j < end; j += 2) {
    const vRe = v[j], vIm = v[j + 1], aRe = data[r0 + j], aIm = data[r0 + j + 1];
    xRe += aRe * vRe - aIm * vIm; xIm += aRe * vIm + aIm * vRe;
    const bRe = data[r1 + j], bIm = data[r1 + j + 1];
    yRe += bRe * vRe - bIm * vIm; yIm += bRe * vIm + bIm * vRe;
  }
  u[at] = xRe; u[at + 1] = xIm;
  if (r0 !== r1) { u[at + 2] = yRe; u[at + 3] = yIm; }
}

/** Both of those, in one pass. */
// biome-ignore format: real and imaginary parts side by side
function multiplyAndAddRows({ data, r0, r1, start, end, at }: RowGroup, v: Float64Array, u: Float64Array, w: Float64Array): void {
  const pRe = v[at], pIm = v[at + 1], qRe = v[at + 2], qIm = v[at + 3];
  let xRe = 0, xIm = 0, yRe = 0, yIm = 0;
  for (let j = start; j < end; j += 2) {
    const aRe = data[r0 + j], aIm = data[r0 + j + 1], bRe = data[r1 + j], bIm = data[r1 + j + 1];
    w[j] += pRe * aRe + pIm * aIm + (qRe * bRe + qIm * bIm);
    w[j + 1] += pRe * aIm - pIm * aRe + (qRe * bIm - qIm * bRe);
    const vRe = v[j], vIm = v[j + 1];
    xRe += aRe * vRe - aIm * vIm; xIm += aRe * vIm + aIm * vRe;
    yRe += bRe * vRe - bIm * vIm; yIm += bRe * vIm + bIm * vRe;
  }
  u[at] = xRe; u[at + 1] = xIm;
  if (r0 !== r1) { u[at + 2] = yRe; u[at + 3] = yIm; }
}

/** Four rows of A ← A − u w. */
// biome-ignore format: one row to a line
function subtractRankOne({ data, r0, r1, r2, r3, start, end, at }: RowGroup, u: Float64Array, w: Float64Array): void {
  const u0Re = u[at], u0Im = u[at + 1], u1Re = u[at + 2], u1Im = u[at + 3];
  const u2Re = u[at + 4], u2Im = u[at + 5], u3Re = u[at + 6], u3Im = u[at + 7];
  for (let j = start; j < end; j += 2) {
    const wRe = w[j], wIm = w[j + 1];
    data[r0 + j] -= u0Re * wRe - u0Im * wIm; data[r0 + j + 1] -= u0Re * wIm + u0Im * wRe;
    data[r1 + j] -= u1Re * wRe - u1Im * wIm; data[r1 + j + 1] -= u1Re * wIm + u1Im * wRe;
    data[r2 + j] -= u2Re * wRe - u2Im * wIm; data[r2 + j + 1] -= u2Re * wIm + u2Im * wRe;
    data[r3 + j] -= u3Re * wRe - u3Im * wIm; data[r3 + j + 1] -= u3Re * wIm + u3Im * wRe;
  }
}

/** Four rows of A ← A − u vᴴ − v w. */
// biome-ignore format: one row to two lines
function subtractRankTwo({ data, r0, r1, r2, r3, start, end, at }: RowGroup, u: Float64Array, v: Float64Array, w: Float64Array): void {
  const u0Re = u[at], u0Im = u[at + 1], u1Re = u[at + 2], u1Im = u[at + 3];
  const u2Re = u[at + 4], u2Im = u[at + 5], u3Re = u[at + 6], u3Im = u[at + 7];
  const v0Re = v[at], v0Im = v[at + 1], v1Re = v[at + 2], v1Im = v[at + 3];
  const v2Re = v[at + 4], v2Im = v[at + 5], v3Re = v[at + 6], v3Im = v[at + 7];
  for (let j = start; j < end; j += 2) {
    const vRe = v[j], vIm = v[j + 1], wRe = w[j], wIm = w[j + 1];
    data[r0 + j] -= u0Re * vRe + u0Im * vIm + (v0Re * wRe - v0Im * wIm);
    data[r0 + j + 1] -= u0Im * vRe - u0Re * vIm + (v0Re * wIm + v0Im * wRe);
    data[r1 + j] -= u1Re * vRe + u1Im * vIm + (v1Re * wRe - v1Im * wIm);
    data[r1 + j + 1] -= u1Im * vRe - u1Re * vIm + (v1Re * wIm + v1Im * wRe);
    data[r2 + j] -= u2Re * vRe + u2Im * vIm + (v2Re * wRe - v2Im * wIm);
    data[r2 + j + 1] -= u2Im * vRe - u2Re * vIm + (v2Re * wIm + v2Im * wRe);
    data[r3 + j] -= u3Re * vRe + u3Im * vIm + (v3Re * wRe - v3Im * wIm);
    data[r3 + j + 1] -= u3Im * vRe - u3Re * vIm + (v3Re * wIm + v3Im * wRe);
  }
}

/** A ← (I − v vᴴ) A on columns `firstColumn`…, where v vanishes above `first`. */
export function reflectRows(a: Matrix, vector: Float64Array, first: number, firstColumn: number): void {
  const rows = { first, last: a.height - 1 };
  const { v, w } = vectorsFor(a, vector);
  // The vector may be longer than the columns, and the rows that fill the last group must weigh nothing.
  v.fill(0, 2 * a.height, 2 * (a.height + 3));
  inGroups(a, rows, firstColumn, 2, (group) => addRows(group, v, w));
  inGroups(a, rows, firstColumn, 4, (group) => subtractRankOne(group, v, w));
}

/** A ← A (I − v vᴴ) in the rows up to `lastRow`, where v vanishes above `first`. */
export function reflectColumns(a: Matrix, vector: Float64Array, first: number, lastRow: number = a.height - 1): void {
  const rows = { first: 0, last: lastRow };
  const { u, v, w } = vectorsFor(a, vector);
  for (let j = 2 * first; j < 2 * a.width; j += 2) {
    w[j] = v[j];
    w[j + 1] = -v[j + 1];
  }
  inGroups(a, rows, first, 2, (group) => multiplyRows(group, v, u));
  inGroups(a, rows, first, 4, (group) => subtractRankOne(group, u, w));
}

/**
 * A ← H A H with H = I − v vᴴ, where v vanishes above `first`, in the columns from `first` on. It is a rank-two update,
 * which takes two passes over the matrix where one side at a time takes four.
 */
export function reflectBothSides(a: Matrix, vector: Float64Array, first: number): void {
  const rows = { first: first - (first % 2), last: a.height - 1 };
  reflectColumns(a, vector, first, rows.first - 1);
  const { u, v, w } = vectorsFor(a, vector);
  inGroups(a, rows, first, 2, (group) => multiplyAndAddRows(group, v, u, w));
  // u ← H u, since the two sides overlap.
  let [re, im] = [0, 0];
  for (let i = 2 * rows.first; i < 2 * a.height; i += 4) {
    re += v[i] * u[i] + v[i + 1] * u[i + 1] + (v[i + 2] * u[i + 2] + v[i + 3] * u[i + 3]);
    im += v[i] * u[i + 1] - v[i + 1] * u[i] + (v[i + 2] * u[i + 3] - v[i + 3] * u[i + 2]);
  }
  for (let i = 2 * first; i < 2 * a.height; i += 2) {
    u[i] -= re * v[i] - im * v[i + 1];
    u[i + 1] -= re * v[i + 1] + im * v[i];
  }
  inGroups(a, rows, first, 4, (group) => subtractRankTwo(group, u, v, w));
}
