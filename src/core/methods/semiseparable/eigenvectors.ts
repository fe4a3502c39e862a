import { type Complex, EPS } from '../../numeric/complex.ts';
import { type Matrix, tabulate } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import { largestMagnitude, vectorNorm } from '../../numeric/scaling.ts';
import type { GivensVector } from './form.ts';
import { solveShifted } from './solve-shifted.ts';
import type { SemiseparableState } from './state.ts';

/**
 * For each solve, how near an eigenvalue must be, in norms, for its vector to be projected out. Only the nearest can
 * capture the iteration; the others leave rounding error over the gap, which is removed at the end.
 */
const CLUSTER_WIDTHS = [Math.sqrt(EPS), Math.sqrt(EPS), 1e-3];

/**
 * Exactly on a multiple eigenvalue, rounding decides which of its vectors the solver favours, and that may be one
 * already found. A few roundings away it treats them alike, so further attempts move off by this many.
 */
const OFFSETS = [0, 5, -23, 101];

/** Returns the length that it had. */
function makeUnit(z: Float64Array): number {
  const length = vectorNorm(z);
  for (let i = 0; i < z.length; i++) z[i] /= length;
  return length;
}

function projectOut(z: Float64Array, others: Float64Array[]): void {
  for (const other of others) {
    let overlap = 0;
    for (let i = 0; i < z.length; i++) overlap += other[i] * z[i];
    for (let i = 0; i < z.length; i++) z[i] -= overlap * other[i];
  }
}

/** A second pass is needed only if the first cancelled much. False if that does too: z held nothing new. */
function orthonormalize(z: Float64Array, others: Float64Array[]): boolean {
  makeUnit(z);
  for (let pass = 0; pass < 2; pass++) {
    projectOut(z, others);
    if (makeUnit(z) > 0.5) return true;
  }
  return false;
}

/** ‖S z − λ z‖ in O(n) time. */
function residualOf({ c, s, v }: GivensVector, lambda: number, z: Float64Array): number {
  const residual = new Float64Array(z.length);
  for (let k = 0, left = 0; k < z.length; left *= s[k++]) {
    left += v[k] * z[k];
    residual[k] = c[k] * left - lambda * z[k];
  }
  for (let k = z.length - 1, right = 0; k >= 0; k--) {
    residual[k] += v[k] * s[k] * right;
    right = c[k] * z[k] + s[k] * right;
  }
  return vectorNorm(residual);
}

/** Inverse iteration from seeded random starts; see `Method.eigenvectors`. */
export function inverseIteration(state: SemiseparableState, eigenvalues: Complex[]): Matrix {
  const { size, norm } = state;
  const rounding = EPS * (largestMagnitude(state.v) || 1);
  const goodEnough = 4 * Math.sqrt(size) * EPS * norm;
  const random = seededRandom(1);
  const vectors: Float64Array[] = [];
  for (const [lambda] of eigenvalues) {
    const clusters = CLUSTER_WIDTHS.map((width) =>
      vectors.filter((_, k) => Math.abs(eigenvalues[k][0] - lambda) <= width * norm),
    );
    let best = { z: new Float64Array(size).fill(1 / Math.sqrt(size)), residual: Number.POSITIVE_INFINITY };
    for (const offset of OFFSETS) {
      const z = Float64Array.from({ length: size }, random.normal);
      const isNew = clusters.every((cluster) => {
        solveShifted(state, lambda + offset * rounding, rounding, z);
        return orthonormalize(z, cluster);
      });
      const residual = residualOf(state, lambda, z);
      if (isNew && residual < best.residual) best = { z, residual };
      if (best.residual <= goodEnough) break;
    }
    vectors.push(best.z);
  }
  return tabulate(vectors.length, size, (k, i) => vectors[k][i]);
}
