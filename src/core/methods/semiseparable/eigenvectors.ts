import { type Complex, EPS } from '../../numeric/complex.ts';
import { type Matrix, tabulate } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import { largestMagnitude, vectorNorm } from '../../numeric/scaling.ts';
import { solveShifted } from './solve-shifted.ts';
import type { SemiseparableState } from './state.ts';

/**
 * For each solve, how near an eigenvalue must be, in norms, for its vector to be projected out. Only the nearest can
 * capture the iteration; the others leave rounding error over the gap, which is removed at the end.
 */
const CLUSTER_WIDTHS = [Math.sqrt(EPS), Math.sqrt(EPS), 1e-3];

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

/** A second pass is needed only if the first cancelled much. */
function orthonormalize(z: Float64Array, others: Float64Array[]): void {
  makeUnit(z);
  projectOut(z, others);
  if (makeUnit(z) > 0.5) return;
  projectOut(z, others);
  makeUnit(z);
}

/** Inverse iteration from a seeded random start; see `Method.eigenvectors`. */
export function inverseIteration(state: SemiseparableState, eigenvalues: Complex[]): Matrix {
  const { size, norm } = state;
  const floor = EPS * (largestMagnitude(state.v) || 1);
  const random = seededRandom(1);
  const vectors: Float64Array[] = [];
  for (const [lambda] of eigenvalues) {
    const z = Float64Array.from({ length: size }, random.normal);
    for (const width of CLUSTER_WIDTHS) {
      solveShifted(state, lambda, floor, z);
      orthonormalize(
        z,
        vectors.filter((_, k) => Math.abs(eigenvalues[k][0] - lambda) <= width * norm),
      );
    }
    vectors.push(z);
  }
  return tabulate(vectors.length, size, (k, i) => vectors[k][i]);
}
