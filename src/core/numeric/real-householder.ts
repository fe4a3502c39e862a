import { type RealMatrix, realEntry, realRows, setRealEntry } from './real-matrix.ts';
import { largestMagnitude, vectorNorm } from './scaling.ts';

// Reflectors H = I − v vᵀ, where v vanishes above `first`. Each kernel takes four rows at a time, which share the loads of v.

/** Room for a reflector of this order, with zeros for the rows that pad a matrix. */
export const realReflector = (size: number): Float64Array => realRows(size, 1);

/**
 * Fills `v` with the reflector that clears a column below the subdiagonal, and stores what it makes of that column.
 * False if the column was clear already.
 */
export function clearColumn(a: RealMatrix, v: Float64Array, column: number): boolean {
  const [first, { size }] = [column + 1, a];
  if (first + 1 >= size) return false;
  v.fill(0);
  for (let i = first + 1; i < size; i++) v[i] = realEntry(a, i, column);
  const [below, head] = [largestMagnitude(v), realEntry(a, first, column)];
  if (below === 0) return false;
  const largest = Math.max(below, Math.abs(head));
  v[first] = head;
  for (let i = first; i < size; i++) v[i] /= largest;
  const length = vectorNorm(v.subarray(first));
  const [sign, peak] = [v[first] < 0 ? -1 : 1, Math.abs(v[first]) + length];
  v[first] = sign * peak;
  const divisor = Math.sqrt(length * peak);
  for (let i = first; i < size; i++) {
    v[i] /= divisor;
    setRealEntry(a, i, column, 0);
  }
  setRealEntry(a, first, column, -sign * length * largest);
  return true;
}

/** A ← A H in the rows above `end`, which is rounded up to a multiple of four. */
// biome-ignore format: four rows side by side
export function reflectRealColumns({ size, values }: RealMatrix, v: Float64Array, first: number, end: number): void {
  for (let i = 0; i < end; i += 4) {
    const r0 = i * size, r1 = r0 + size, r2 = r1 + size, r3 = r2 + size;
    let u0 = 0, u1 = 0, u2 = 0, u3 = 0;
    for (let j = first; j < size; j++) {
      const vj = v[j];
      u0 += values[r0 + j] * vj; u1 += values[r1 + j] * vj; u2 += values[r2 + j] * vj; u3 += values[r3 + j] * vj;
    }
    for (let j = first; j < size; j++) {
      const vj = v[j];
      values[r0 + j] -= u0 * vj; values[r1 + j] -= u1 * vj; values[r2 + j] -= u2 * vj; values[r3 + j] -= u3 * vj;
    }
  }
}

/** A ← H A H in the columns from `first` on. It is the update A − u vᵀ − v wᵀ, which takes two passes over the matrix. */
// biome-ignore format: four rows side by side
export function reflectRealMatrix(a: RealMatrix, v: Float64Array, first: number): void {
  const { size, values } = a;
  const top = first - (first % 4);
  reflectRealColumns(a, v, first, top);
  const u = realReflector(size), w = realReflector(size);
  let overlap = 0;
  for (let i = top; i < size; i += 4) {
    const r0 = i * size, r1 = r0 + size, r2 = r1 + size, r3 = r2 + size;
    const v0 = v[i], v1 = v[i + 1], v2 = v[i + 2], v3 = v[i + 3];
    let u0 = 0, u1 = 0, u2 = 0, u3 = 0;
    for (let j = first; j < size; j++) {
      const a0 = values[r0 + j], a1 = values[r1 + j], a2 = values[r2 + j], a3 = values[r3 + j], vj = v[j];
      u0 += a0 * vj; u1 += a1 * vj; u2 += a2 * vj; u3 += a3 * vj;
      w[j] = w[j] + (v0 * a0 + v1 * a1) + (v2 * a2 + v3 * a3);
    }
    u[i] = u0; u[i + 1] = u1; u[i + 2] = u2; u[i + 3] = u3;
    overlap = overlap + (v0 * u0 + v1 * u1) + (v2 * u2 + v3 * u3);
  }
  for (let i = top; i < size; i++) u[i] -= overlap * v[i];
  for (let i = top; i < size; i += 4) subtractRankTwo(a, i, first, size, u, v, w);
}

/** A ← A − u vᵀ − v wᵀ in the four rows from i, and the columns from `first` up to `end`. */
// biome-ignore format: four rows side by side
function subtractRankTwo(
  { size, values }: RealMatrix, i: number, first: number, end: number,
  u: Float64Array, v: Float64Array, w: Float64Array,
): void {
  const r0 = i * size, r1 = r0 + size, r2 = r1 + size, r3 = r2 + size;
  const u0 = u[i], u1 = u[i + 1], u2 = u[i + 2], u3 = u[i + 3];
  const v0 = v[i], v1 = v[i + 1], v2 = v[i + 2], v3 = v[i + 3];
  for (let j = first; j < end; j++) {
    const vj = v[j], wj = w[j];
    values[r0 + j] -= u0 * vj + v0 * wj; values[r1 + j] -= u1 * vj + v1 * wj;
    values[r2 + j] -= u2 * vj + v2 * wj; values[r3 + j] -= u3 * vj + v3 * wj;
  }
}

/** A v, for the symmetric matrix whose lower triangle is held in the rows and columns from `first` on. */
// biome-ignore format: four rows side by side
function symmetricProduct({ size, values }: RealMatrix, v: Float64Array, first: number): Float64Array {
  const w = realReflector(size);
  for (let i = first - (first % 4); i < size; i += 4) {
    const r0 = i * size, r1 = r0 + size, r2 = r1 + size, r3 = r2 + size;
    const v0 = v[i], v1 = v[i + 1], v2 = v[i + 2], v3 = v[i + 3];
    let w0 = 0, w1 = 0, w2 = 0, w3 = 0;
    for (let j = first; j < i; j++) {
      const a0 = values[r0 + j], a1 = values[r1 + j], a2 = values[r2 + j], a3 = values[r3 + j], vj = v[j];
      w0 += a0 * vj; w1 += a1 * vj; w2 += a2 * vj; w3 += a3 * vj;
      w[j] = w[j] + a0 * v0 + a1 * v1 + a2 * v2 + a3 * v3;
    }
    w[i] = w0; w[i + 1] = w1; w[i + 2] = w2; w[i + 3] = w3;
    // The small triangle that the four rows have on the diagonal.
    const corner = Math.max(first, i), end = Math.min(i + 4, size);
    for (let k = corner; k < end; k++) {
      for (let j = corner; j < end; j++) w[k] += values[Math.max(k, j) * size + Math.min(k, j)] * v[j];
    }
  }
  return w;
}

/**
 * A ← H A H in the rows and columns from `first` on, as A − w vᵀ − v wᵀ. Only the lower triangle of the symmetric A is
 * read, and the upper one is left meaningless.
 */
export function reflectLowerTriangle(a: RealMatrix, v: Float64Array, first: number): void {
  const { size } = a;
  const w = symmetricProduct(a, v, first);
  let overlap = 0;
  for (let i = first; i < size; i++) overlap += v[i] * w[i];
  for (let i = first; i < size; i++) w[i] -= (overlap / 2) * v[i];
  for (let i = first - (first % 4); i < size; i += 4) subtractRankTwo(a, i, first, Math.min(i + 4, size), w, v, w);
}
