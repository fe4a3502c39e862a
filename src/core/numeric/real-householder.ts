import { type RealMatrix, realEntry, realIdentity, realRows, realTranspose, setRealEntry } from './real-matrix.ts';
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

/** A ← A H in the rows above `end`, which is a multiple of four. */
// biome-ignore format: four rows side by side
function reflectRealColumns({ size, values }: RealMatrix, v: Float64Array, first: number, end: number): void {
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
  for (let i = top; i < size; i += 4) {
    const r0 = i * size, r1 = r0 + size, r2 = r1 + size, r3 = r2 + size;
    const u0 = u[i], u1 = u[i + 1], u2 = u[i + 2], u3 = u[i + 3];
    const v0 = v[i], v1 = v[i + 1], v2 = v[i + 2], v3 = v[i + 3];
    for (let j = first; j < size; j++) {
      const vj = v[j], wj = w[j];
      values[r0 + j] -= u0 * vj + v0 * wj; values[r1 + j] -= u1 * vj + v1 * wj;
      values[r2 + j] -= u2 * vj + v2 * wj; values[r3 + j] -= u3 * vj + v3 * wj;
    }
  }
}

/** The inner product of rows k and k + 1, for each even k. */
function overlapsOfPairs(a: RealMatrix): Float64Array {
  const overlaps = realRows(a.size, 1);
  for (let k = 0; k + 1 < a.size; k += 2) {
    for (let j = k + 1; j < a.size; j++) overlaps[k] += realEntry(a, k, j) * realEntry(a, k + 1, j);
  }
  return overlaps;
}

/** Reflects four rows from i on by H(i + 3), …, H(1). Each pass applies two reflectors, and projects on the next two. */
// biome-ignore format: four rows side by side
function reflectBackwards({ size, values }: RealMatrix, i: number, v: Float64Array, overlaps: Float64Array): void {
  const r0 = i * size, r1 = r0 + size, r2 = r1 + size, r3 = r2 + size;
  // The multiples of the even and of the odd reflector that each row is to lose.
  let p0 = 0, p1 = 0, p2 = 0, p3 = 0, q0 = 0, q1 = 0, q2 = 0, q3 = 0;
  for (let k = i + 4; k >= 0; k -= 2) {
    // The first pass has nothing to apply, and the last has nothing to project on.
    const next = Math.max(k - 2, 0);
    const even = Math.min(k, i + 2) * size, odd = even + size, nextEven = next * size, nextOdd = nextEven + size;
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0, t0 = 0, t1 = 0, t2 = 0, t3 = 0;
    for (let j = next; j < size; j++) {
      const a = v[even + j], b = v[odd + j], c = v[nextEven + j], d = v[nextOdd + j];
      const x0 = values[r0 + j] - q0 * b - p0 * a; values[r0 + j] = x0; s0 += x0 * c; t0 += x0 * d;
      const x1 = values[r1 + j] - q1 * b - p1 * a; values[r1 + j] = x1; s1 += x1 * c; t1 += x1 * d;
      const x2 = values[r2 + j] - q2 * b - p2 * a; values[r2 + j] = x2; s2 += x2 * c; t2 += x2 * d;
      const x3 = values[r3 + j] - q3 * b - p3 * a; values[r3 + j] = x3; s3 += x3 * c; t3 += x3 * d;
    }
    // The odd reflector acts first, which changes the projection on the even one.
    const overlap = overlaps[next];
    q0 = t0; q1 = t1; q2 = t2; q3 = t3;
    p0 = s0 - overlap * t0; p1 = s1 - overlap * t1; p2 = s2 - overlap * t2; p3 = s3 - overlap * t3;
  }
}

/**
 * The product H(1) H(2) ⋯, where row k of `reflectors` is the v of H(k) and vanishes before entry k. Only the reflectors
 * up to H(i) touch column i.
 */
export function productOfReflectors(reflectors: RealMatrix): RealMatrix {
  const [transposed, overlaps] = [realIdentity(reflectors.size), overlapsOfPairs(reflectors)];
  for (let i = 0; i < reflectors.size; i += 4) reflectBackwards(transposed, i, reflectors.values, overlaps);
  return realTranspose(transposed);
}
