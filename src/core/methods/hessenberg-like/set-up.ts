import { abs, type Complex, complexAt, EPS, hypot, setComplexAt, subtract } from '../../numeric/complex.ts';
import { copy, entry, frobeniusNorm, type Matrix, setEntry } from '../../numeric/matrix.ts';
import { ldexpComplex, scaleToOrdinarySize, spreadOf } from '../../numeric/scaling.ts';
import { rotateRowsBack } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { identityRotations, type Rotations } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { balance, rowNorm } from '../shared/dense/balance.ts';
import { hasSteepRows, isGraded, MILD_SPREAD } from '../shared/dense/grading.ts';
import { balanceAndRescale, reflectColumn, rescale } from '../shared/dense/set-up.ts';
import { repeatLastPole, sendChainRound } from './chase.ts';
import * as moves from './moves.ts';
import { setFirstPole, setLastPole } from './poles.ts';
import { type HessenbergLikeState, inScale, oversizedPole } from './state.ts';

/** Z = G Z′ with row k + 1 of Z′ zero left of the diagonal. Returns the norm of what had to be dropped for that. */
function peelRow(z: Matrix, chain: Rotations, k: number): number {
  const weightOf = (j: number): number => hypot(abs(entry(z, k, j)), abs(entry(z, k + 1, j)));
  let [best, largest] = [k, weightOf(k)];
  for (let j = 0; j < k; j++) {
    const weight = weightOf(j);
    if (weight > largest) [best, largest] = [j, weight];
  }
  generateFrom(chain, k, entry(z, k, best), entry(z, k + 1, best));
  rotateRowsBack(z, chain, k, k);
  let dropped = 0;
  for (let j = 0; j <= k; j++) {
    dropped = hypot(dropped, abs(entry(z, k + 1, j)));
    setEntry(z, k + 1, j, [0, 0]);
  }
  return dropped;
}

/** Whether A − diag(poles) is Hessenberg-like to rounding error: that of each row, if their sizes differ widely. */
function hasStructure({ matrix, poles, size, exponent: scaledBy }: HessenbergLikeState): boolean {
  const z = copy(matrix);
  const exponent = scaledBy + scaleToOrdinarySize(z.data);
  const tolerance = 2 * size * EPS * frobeniusNorm(z);
  for (let i = 0; i < size; i++)
    setEntry(z, i, i, subtract(entry(z, i, i), ldexpComplex(complexAt(poles, i), -exponent)));
  const chain = identityRotations(size - 1);
  const limits = Array.from({ length: size }, (_, i) => 8 * size * EPS * rowNorm(z, i));
  let [dropped, withinRows] = [0, true];
  for (let k = size - 2; k >= 0 && dropped <= tolerance; k--) {
    const fromRow = peelRow(z, chain, k);
    withinRows &&= !(fromRow > Math.min(limits[k], limits[k + 1]));
    dropped = hypot(dropped, fromRow);
  }
  return dropped <= tolerance && (withinRows || !hasSteepRows(matrix));
}

/** What balancing would do. It can shrink the matrix until poles that suit the input are far too large for it. */
function effectOfBalancing(state: HessenbergLikeState): 'mild' | 'strong' | 'drowns' {
  if (!state.mayBalance) return 'mild';
  const [trial, exponents] = [copy(state.matrix), new Int32Array(state.size)];
  balance(trial, exponents);
  if (oversizedPole(state, frobeniusNorm(trial))) return 'drowns';
  return spreadOf(exponents) <= MILD_SPREAD ? 'mild' : 'strong';
}

/** The structure is judged against the norm, so a badly scaled matrix must be balanced before it is judged. */
function scaleAndFindStructure(state: HessenbergLikeState, recorder: Recorder): void {
  const isStructured = (): boolean => state.size <= 2 || (!state.rowSizes && hasStructure(state));
  const structuredAsGiven = isStructured();
  const effect = structuredAsGiven || state.hasDiagonal ? effectOfBalancing(state) : 'strong';
  const keep = !state.rowSizes && (effect === 'drowns' || (structuredAsGiven && effect === 'mild'));
  (keep ? rescale : balanceAndRescale)(state, recorder);
  state.graded = isGraded(state.matrix, state.balancing);
  state.structured = structuredAsGiven && (keep || isStructured());
}

const poleAt = (state: HessenbergLikeState, i: number): Complex => inScale(state, complexAt(state.poles, i));

function factorAsItIs(state: HessenbergLikeState, recorder: Recorder): void {
  const { matrix, size } = state;
  for (let i = 0; i < size; i++) {
    setComplexAt(state.diagonal, i, poleAt(state, i));
    setEntry(matrix, i, i, subtract(entry(matrix, i, i), poleAt(state, i)));
  }
  if (state.hasDiagonal) recorder.note(moves.takeOffDiagonal);
  for (let k = size - 2; k >= 0; k--) {
    peelRow(matrix, state.chain, k);
    state.inChain[k] = 1;
    recorder.note(moves.factor, k);
  }
}

/** Rows up to m are Hessenberg-like and the rest Hessenberg; this takes in row m + 1. Poles enter at the top. */
function growChain(state: HessenbergLikeState, m: number, recorder: Recorder): void {
  const done = { first: 0, last: m };
  if (m > 0) {
    setFirstPole(state, done, poleAt(state, state.size - 1 - m), recorder);
    repeatLastPole(state, done, recorder);
  }
  eliminateLeftward(state.matrix, state.chain, m, m, m);
  state.inChain[m] = 1;
  recorder.note(moves.extend, m);
  sendChainRound(state, done, recorder);
}

/** Stage 0 scales, the next n − 2 reach Hessenberg form, the next n − 1 grow the chain, and the last sets two poles. */
export function setUp(state: HessenbergLikeState, stage: number, recorder: Recorder): number {
  const { size } = state;
  const lastStage = 2 * size - 2;
  if (stage === 0) {
    scaleAndFindStructure(state, recorder);
    if (!state.structured) return 0;
    factorAsItIs(state, recorder);
    return 1;
  }
  if (stage <= size - 2) {
    reflectColumn(state, stage - 1, recorder);
  } else if (stage < lastStage) {
    // Rows of the growing block reach into the columns beyond it, whoever is looking.
    growChain({ ...state, eigenvaluesOnly: false }, stage - (size - 1), recorder);
  } else {
    const whole = { first: 0, last: size - 1 };
    setFirstPole(state, whole, poleAt(state, 0), recorder);
    setLastPole(state, whole, poleAt(state, size - 1), recorder);
  }
  return stage / lastStage;
}
