import { abs, add, complexAt, conjugate, EPS, hypot, multiply, phase, subtract } from '../../numeric/complex.ts';
import { entry, type Range, scaleColumn, scaleRow } from '../../numeric/matrix.ts';
import { rotateRows, rotateRowsBack } from '../../rotations/apply.ts';
import { cosine, SLOT, setIdentity, sine } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { reachOf } from '../dense/state.ts';
import type { Corner, DeflationTest } from '../method.ts';
import * as moves from './moves.ts';
import type { HessenbergLikeState } from './state.ts';

/** `carried` is row last − 1 of the triangle with all rotations above it applied. */
function cornerOf({ chain, diagonal, matrix }: HessenbergLikeState, last: number, carried: Float64Array): Corner {
  const [c, s] = [cosine(chain, last - 1), sine(chain, last - 1)];
  const [left, right, bottom] = [complexAt(carried, last - 1), complexAt(carried, last), entry(matrix, last, last)];
  return [
    add(multiply(c, left), complexAt(diagonal, last - 1)),
    subtract(multiply(c, right), multiply(conjugate(s), bottom)),
    multiply(s, left),
    add(add(multiply(s, right), multiply(conjugate(c), bottom)), complexAt(diagonal, last)),
  ];
}

/** carried ← s · carried + conj(c) · (row k + 1 of R), up to column `last`, with the rotation in slot k. */
// biome-ignore format: real and imaginary parts side by side
function carryDown(carried: Float64Array, { chain, matrix: { data }, size }: HessenbergLikeState, k: number, last: number): void {
  const g = SLOT * k, row = 2 * (k + 1) * size;
  const cRe = chain[g], cIm = chain[g + 1], sRe = chain[g + 2], sIm = chain[g + 3];
  for (let j = 2 * (k + 1); j <= 2 * last; j += 2) {
    const xRe = carried[j], xIm = carried[j + 1], yRe = data[row + j], yIm = data[row + j + 1];
    carried[j] = sRe * xRe - sIm * xIm + (cRe * yRe + cIm * yIm);
    carried[j + 1] = sRe * xIm + sIm * xRe + (cRe * yIm - cIm * yRe);
  }
}

/**
 * Finds the norm of every off-diagonal block, and the corner, without forming A. Sines alone will not do: when Z is
 * singular a block can vanish while its sine is large.
 */
export function measureBlocks(state: HessenbergLikeState, { first, last }: Range, test: DeflationTest): void {
  const { chain, diagonal, matrix, size } = state;
  const carried = matrix.data.slice(2 * first * size, 2 * (first + 1) * size);
  const { couplings, thresholds, tolerance } = test;
  let blockNorm = 0;
  let scale = 0;
  for (let k = first; k < last; k++) {
    const g = SLOT * k;
    const headRe = carried[2 * k];
    const headIm = carried[2 * k + 1];
    const weight = hypot(blockNorm, hypot(headRe, headIm));
    blockNorm = hypot(chain[g + 2], chain[g + 3]) * weight;
    couplings[k] = blockNorm;
    thresholds[k] = tolerance * Math.max(state.norm, weight);
    const entryRe = chain[g] * headRe - chain[g + 1] * headIm + diagonal[2 * k];
    const entryIm = chain[g] * headIm + chain[g + 1] * headRe + diagonal[2 * k + 1];
    scale = Math.max(scale, blockNorm, hypot(entryRe, entryIm));
    if (k + 1 < last) carryDown(carried, state, k, last);
  }
  state.corner = cornerOf(state, last, carried);
  state.blockScale = Math.max(scale, abs(state.corner[3]));
}

/** Drops the block below row k, and with it the rotation there, whose phase goes round by a similarity. */
export function split(state: HessenbergLikeState, block: Range, k: number, recorder: Recorder): void {
  const { chain, matrix } = state;
  const reach = reachOf(state, block);
  const turn = phase(cosine(chain, k));
  if (abs(sine(chain, k)) <= EPS) {
    scaleRow(matrix, k + 1, conjugate(turn), k + 1, reach.last);
  } else {
    // The rotation still acts on the columns right of the split, so it is multiplied into them.
    for (let row = block.first; row <= k; row++) rotateRows(matrix, chain, row, row, k + 1, reach.last);
    scaleRow(matrix, k, conjugate(turn), k + 1, reach.last);
    for (let row = k - 1; row >= block.first; row--) rotateRowsBack(matrix, chain, row, row, k + 1, reach.last);
  }
  scaleColumn(matrix, k, turn, reach.first, k);
  setIdentity(chain, k);
  state.inChain[k] = 0;
  state.splitPhase = turn;
  recorder.note(moves.deflation, k);
}
