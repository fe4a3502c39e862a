import { type Complex, EPS } from '../../numeric/complex.ts';
import { type Matrix, tabulate } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import { largestMagnitude, vectorNorm } from '../../numeric/scaling.ts';
import { Recorder } from '../../trace/recorder.ts';
import { createSystem, residualOf, type ShiftedSystem } from './shifted-system.ts';
import * as moves from './solve-moves.ts';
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

/** Inverse iteration draws its starts from this seed. */
export const START_SEED = 1;

export const SOLVES = CLUSTER_WIDTHS.length;

export const systemOf = (state: SemiseparableState): ShiftedSystem =>
  createSystem(state, state.exponent, EPS * (largestMagnitude(state.v) || 1));

/** One solve for each cluster, whose vectors are then projected out. False if that leaves nothing. */
export function iterate(system: ShiftedSystem, clusters: Float64Array[][], recorder: Recorder): boolean {
  return clusters.every((cluster, round) => {
    recorder.note(moves.rightSide, 0, round);
    solveShifted(system, recorder);
    const isNew = orthonormalize(system.x, cluster);
    recorder.note(moves.normalized, 0, round);
    return isNew;
  });
}

/** Inverse iteration from seeded random starts; see `Method.eigenvectors`. */
export function inverseIteration(state: SemiseparableState, eigenvalues: Complex[]): Matrix {
  const { size, norm } = state;
  const [system, unwatched] = [systemOf(state), new Recorder()];
  const goodEnough = 4 * Math.sqrt(size) * EPS * norm;
  const random = seededRandom(START_SEED);
  const vectors: Float64Array[] = [];
  for (const [lambda] of eigenvalues) {
    const clusters = CLUSTER_WIDTHS.map((width) =>
      vectors.filter((_, k) => Math.abs(eigenvalues[k][0] - lambda) <= width * norm),
    );
    let best = { z: new Float64Array(size).fill(1 / Math.sqrt(size)), residual: Number.POSITIVE_INFINITY };
    for (const offset of OFFSETS) {
      const z = Float64Array.from({ length: size }, random.normal);
      system.x = z;
      system.lambda = lambda + offset * system.floor;
      const isNew = iterate(system, clusters, unwatched);
      const residual = residualOf(state, lambda, z);
      if (isNew && residual < best.residual) best = { z, residual };
      if (best.residual <= goodEnough) break;
    }
    vectors.push(best.z);
  }
  return tabulate(vectors.length, size, (k, i) => vectors[k][i]);
}
