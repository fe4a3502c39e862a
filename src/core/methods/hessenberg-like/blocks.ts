import { abs, add, complexAt, conjugate, hypot, multiply, subtract } from '../../numeric/complex.ts';
import { entry, type Range } from '../../numeric/matrix.ts';
import { cosine, SLOT, sine } from '../../rotations/rotations.ts';
import type { Corner, DeflationTest } from '../method.ts';
import { UNDERFLOW } from '../shared/deflation.ts';
import type { HessenbergLikeState } from './state.ts';

/*
 * What a solver needs to know of A, without forming it. All of it comes from one row, carried down through the chain.
 * With t[k] its entry k on reaching row k, the block below row k has the norm ν[k] = |s[k]| · hypot(ν[k − 1], |t[k]|).
 * Sines alone will not do: when Z is singular a block can vanish while its sine is large.
 */

/** Carries columns `from` to `to` of the first row of R down the block, each as far as the diagonal or row `lastRow`. */
// biome-ignore format: real and imaginary parts side by side
function carryDown(state: HessenbergLikeState, first: number, lastRow: number, from: number, to: number): Float64Array {
  const { carried, chain, matrix: { data }, size } = state;
  for (let j = 2 * from; j < 2 * (to + 1); j++) carried[j] = data[2 * first * size + j];
  for (let k = first; k < lastRow; k++) {
    const g = SLOT * k, row = 2 * (k + 1) * size;
    const cRe = chain[g], cIm = chain[g + 1], sRe = chain[g + 2], sIm = chain[g + 3];
    for (let j = 2 * Math.max(from, k + 1); j <= 2 * to; j += 2) {
      const xRe = carried[j], xIm = carried[j + 1], yRe = data[row + j], yIm = data[row + j + 1];
      carried[j] = sRe * xRe - sIm * xIm + (cRe * yRe + cIm * yIm);
      carried[j + 1] = sRe * xIm + sIm * xRe + (cRe * yIm - cIm * yRe);
    }
  }
  return carried;
}

const sineSize = ({ chain }: HessenbergLikeState, k: number): number => hypot(chain[SLOT * k + 2], chain[SLOT * k + 3]);

/** The trailing 2 × 2 block, in O(n). */
export function cornerOf(state: HessenbergLikeState, { first, last }: Range): Corner {
  const { chain, diagonal, matrix } = state;
  const carried = carryDown(state, first, last - 1, last - 1, last);
  const [c, s] = [cosine(chain, last - 1), sine(chain, last - 1)];
  const [left, right, bottom] = [complexAt(carried, last - 1), complexAt(carried, last), entry(matrix, last, last)];
  return [
    add(multiply(c, left), complexAt(diagonal, last - 1)),
    subtract(multiply(c, right), multiply(conjugate(s), bottom)),
    multiply(s, left),
    add(add(multiply(s, right), multiply(conjugate(c), bottom)), complexAt(diagonal, last)),
  ];
}

/** The largest diagonal entry or off-diagonal block norm, in O(n²). */
export function blockScale(state: HessenbergLikeState, block: Range): number {
  let largest = abs(cornerOf(state, block)[3]);
  const heads = carryDown(state, block.first, block.last - 1, block.first, block.last - 1);
  let blockNorm = 0;
  for (let k = block.first; k < block.last; k++) {
    const head = complexAt(heads, k);
    blockNorm = sineSize(state, k) * hypot(blockNorm, abs(head));
    const diagonalEntry = add(multiply(cosine(state.chain, k), head), complexAt(state.diagonal, k));
    largest = Math.max(largest, blockNorm, abs(diagonalEntry));
  }
  return largest;
}

/**
 * Leaving out any t[k] gives a lower bound on ν, and a few of them mostly keep it above the threshold: O(n) in place of
 * O(n²). Returns false if the bound leaves a verdict in doubt.
 */
function settleByBounds(state: HessenbergLikeState, { first, last }: Range, test: DeflationTest): boolean {
  const { couplings, thresholds, tolerance } = test;
  const safe = 2 * tolerance * state.norm;
  let bound = 0;
  for (let k = first; k < last; k++) {
    const size = sineSize(state, k);
    if (size * bound <= safe) bound = hypot(bound, abs(complexAt(carryDown(state, first, k, k, k), k)));
    bound *= size;
    if (size > tolerance && !(bound > safe && size > 2 * tolerance)) return false;
    couplings[k] = bound;
    thresholds[k] = size > tolerance ? safe : bound;
  }
  return true;
}

/** Couplings are judged against the norm until that is this many times their neighbours on the diagonal. */
const GRADING = 1e3;

/** The scale of rows k and k + 1 of a graded matrix, whose small eigenvalues a test against the norm would wipe out. */
function neighbourhood({ diagonal, matrix, norm }: HessenbergLikeState, heads: Float64Array, k: number): number {
  const near = abs(complexAt(heads, k)) + abs(entry(matrix, k + 1, k + 1)) + abs(complexAt(diagonal, k + 1));
  return Math.max(GRADING * near, UNDERFLOW * norm);
}

export function measureBlocks(state: HessenbergLikeState, block: Range, test: DeflationTest): void {
  if (test.verdictsOnly && !state.graded && settleByBounds(state, block, test)) return;
  const { first, last } = block;
  const heads = carryDown(state, first, last - 1, first, last - 1);
  let blockNorm = 0;
  for (let k = first; k < last; k++) {
    const weight = hypot(blockNorm, hypot(heads[2 * k], heads[2 * k + 1]));
    blockNorm = sineSize(state, k) * weight;
    test.couplings[k] = blockNorm;
    const local = state.graded && !test.stagnant ? neighbourhood(state, heads, k) : state.norm;
    test.thresholds[k] = test.tolerance * Math.max(Math.min(state.norm, local), weight);
  }
}
