import { abs, EPS, isZero } from '../../numeric/complex.ts';
import { reflectColumns, reflectRows } from '../../numeric/householder.ts';
import { copy, entry, identity, type Matrix, setEntry } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import { vectorNorm } from '../../numeric/scaling.ts';
import { rotateColumns, rotateRowsBack } from '../../rotations/apply.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { copyRotation, identityRotations } from '../../rotations/rotations.ts';
import { Recorder } from '../../trace/recorder.ts';
import { type Peeling, peel, roundingLevel } from '../factorizations/plans.ts';
import { MAX_RANK } from '../options.ts';
import { balanceAndRescale } from '../shared/dense/set-up.ts';
import * as moves from './moves.ts';
import { narrowRow, peelChains } from './reduction.ts';
import { type RankState, slotOf } from './state.ts';

const DENSE_RANK = 2;

/** The fewest chains that hold the matrix as it is. Every matrix fits n − 1, which counts only if no more are wanted. */
function leastFit({ matrix, norm, size, askedRank = DENSE_RANK }: RankState): Peeling | undefined {
  const tolerance = roundingLevel(matrix, norm);
  for (let rank = 1; rank <= Math.min(MAX_RANK, size - 2); rank++) {
    const peeling = peel(matrix, rank, tolerance);
    if (peeling) return peeling;
  }
  return askedRank >= size - 1 ? peel(matrix, Math.max(1, size - 1), Number.POSITIVE_INFINITY) : undefined;
}

function factorAsItIs(state: RankState, { rank, rotations }: Peeling, recorder: Recorder): void {
  for (const { g, row, toGo } of rotations) {
    const slot = slotOf(state, rank - 1 - toGo, row);
    copyRotation(state.chains, slot, g, 0);
    state.inChain[slot] = 1;
    rotateRowsBack(state.matrix, g, 0, row);
    if (toGo > 0) continue;
    for (let j = 0; j <= row; j++) setEntry(state.matrix, row + 1, j, [0, 0]);
    recorder.note(moves.factor, row);
  }
}

/** Leaves R in place of A, and returns the U of A = U R. */
function factorDensely(a: Matrix): Matrix {
  const [u, g] = [identity(a.height), identityRotations(1)];
  for (let j = 0; j < a.height - 1; j++) {
    for (let k = a.height - 2; k >= j; k--) {
      if (isZero(entry(a, k + 1, j))) continue;
      eliminateLeftward(a, g, 0, k, j);
      rotateColumns(u, g, 0, k);
    }
  }
  return u;
}

/**
 * Whether the reduction would leave a zero on the outermost diagonal of U, past which the opening rotations do not
 * determine a step. That happens when the first p unit vectors share their Krylov space, as for any Hessenberg matrix.
 */
function wouldLoseShift(state: RankState): boolean {
  const { rank, size } = state;
  const trial = { ...state, matrix: copy(state.matrix) };
  const [u, unwatched] = [factorDensely(trial.matrix), new Recorder()];
  for (let j = 0; j < size - rank - 1; j++) {
    narrowRow(trial, u, j, size - 1, rank, unwatched);
    if (abs(entry(u, j, j + rank)) <= Math.sqrt(EPS)) return true;
  }
  return false;
}

/** Turns the unit vectors 2 to p into random directions, which are the same in every run. */
function mix(state: RankState, recorder: Recorder): void {
  const { matrix, reflector, rank, size } = state;
  const random = seededRandom(1);
  for (let j = 1; j < rank; j++) {
    reflector.fill(0);
    for (let i = j + 1; i < size; i++) reflector[2 * i] = random.normal();
    const length = vectorNorm(reflector);
    for (let i = j + 1; i < size; i++) reflector[2 * i] /= length;
    reflector[2 * j] = 1;
    reflectRows(matrix, reflector, j, 0);
    reflectColumns(matrix, reflector, j);
    recorder.note(moves.mix, j);
  }
}

function addSpares(state: RankState, recorder: Recorder): number {
  const { rank, size } = state;
  for (let i = 0; i < rank; i++) state.inChain.fill(1, slotOf(state, i, 0), slotOf(state, i, size - 1));
  if (rank > 1) recorder.note(moves.spares, size - 2);
  return 1;
}

function begin(state: RankState, recorder: Recorder): number {
  const { size } = state;
  balanceAndRescale(state, recorder);
  // A fit is judged against the norm, which would pass over the small rows of a graded matrix.
  const fit = state.rowSizes ? undefined : leastFit(state);
  // More than one chain would need mixing, which undoes the grading.
  const usualRank = state.rowSizes ? 1 : DENSE_RANK;
  state.rank = Math.max(1, Math.min(size - 1, state.askedRank ?? fit?.rank ?? usualRank));
  state.chains = identityRotations(state.rank * size);
  state.inChain = new Uint8Array(state.rank * size);
  if (fit?.rank === state.rank) {
    factorAsItIs(state, fit, recorder);
    return addSpares(state, recorder);
  }
  if (state.rank > 1 && wouldLoseShift(state)) mix(state, recorder);
  state.unitary = factorDensely(state.matrix);
  recorder.note(moves.factorDensely);
  return 0;
}

/** Stage 0 chooses p and factors. If the matrix did not fit, each further stage narrows a row, and the last peels. */
export function setUp(state: RankState, stage: number, recorder: Recorder): number {
  const { rank, size, unitary } = state;
  if (!unitary) return begin(state, recorder);
  if (stage < size - rank) {
    narrowRow(state, unitary, stage - 1, size - 1, rank, recorder);
    return stage / (size - rank);
  }
  peelChains(state, unitary, { first: 0, last: size - 1 }, rank, recorder);
  return addSpares(state, recorder);
}
