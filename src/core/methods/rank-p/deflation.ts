import { abs, type Complex, conjugate, EPS, multiply, phase } from '../../numeric/complex.ts';
import { entry, type Matrix, type Range, rowOf, scaleRow, setEntry, zeros } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows } from '../../rotations/apply.ts';
import { eliminateLeftward, eliminateRightward } from '../../rotations/pass-through.ts';
import { cosine, identityRotations, setIdentity, setRotation, sine } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { Corner, DeflationTest } from '../method.ts';
import { passLeftward } from '../shared/chain.ts';
import { measureLowerBlocks } from '../shared/deflation.ts';
import { reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import { chainsOf, type RankState, slotOf, widthAt } from './state.ts';

/** The block's columns from `from` on, multiplied out. All of them cost no more than a sweep. */
export function multiplyOut(state: RankState, { first, last }: Range, from: number = first): Matrix {
  const a = zeros(last - first + 1, last - from + 1);
  for (let i = first; i <= last; i++) rowOf(a, i - first).set(rowOf(state.matrix, i).subarray(2 * from, 2 * last + 2));
  for (let i = widthAt(state, first) - 1; i >= 0; i--) {
    for (let k = first; k < last; k++) rotateRows(a, state.chains, slotOf(state, i, k), k - first);
  }
  return a;
}

export function cornerOf(state: RankState, block: Range): Corner {
  const a = multiplyOut(state, block, block.last - 1);
  const k = a.height - 2;
  return [entry(a, k, 0), entry(a, k, 1), entry(a, k + 1, 0), entry(a, k + 1, 1)];
}

function largestSine(state: RankState, row: number): number {
  let largest = 0;
  for (let i = 0; i < state.rank; i++) largest = Math.max(largest, abs(sine(state.chains, slotOf(state, i, row))));
  return largest;
}

/** Sines alone will not do: the rotations of several chains can undo each other, and R can be singular. */
export function measure(state: RankState, block: Range, { couplings, thresholds, tolerance }: DeflationTest): void {
  const { first, last } = block;
  measureLowerBlocks(multiplyOut(state, block), { first: 0, last: last - first }, couplings.subarray(first));
  for (let k = first; k < last; k++) {
    thresholds[k] = Math.max(tolerance * state.norm, largestSine(state, k) <= tolerance ? couplings[k] : 0);
  }
}

/** Each rotation on row k is a pair of phases. They pass their neighbours on their way into R. */
function dropSines(state: RankState, { first, last }: Range, k: number, reach: Range): void {
  const { chains, matrix } = state;
  let turn: Complex = [1, 0];
  const turnSine = (slot: number): void =>
    setRotation(chains, slot, cosine(chains, slot), multiply(sine(chains, slot), turn));
  for (let i = 0; i < widthAt(state, k); i++) {
    const slot = slotOf(state, i, k);
    if (k + 1 < last) turnSine(slot + 1);
    turn = phase(multiply(turn, cosine(chains, slot)));
    setIdentity(chains, slot);
    if (k > first) turnSine(slot - 1);
  }
  scaleRow(matrix, k, turn, k, reach.last);
  scaleRow(matrix, k + 1, conjugate(turn), k + 1, reach.last);
}

/** Multiplies the rotations round row k into R, where the negligible block can be seen and dropped, and factors again. */
function dropBlock(state: RankState, { first, last }: Range, k: number, reach: Range): void {
  const { chains, matrix } = state;
  const width = widthAt(state, k);
  const topOf = (chain: number): number => Math.max(first, k - width + 1 + chain);

  // The rotations above stand in the way, so they wait right of R, in their own slots.
  for (let i = width - 1; i >= 0; i--) {
    for (let row = first; row < topOf(i); row++) {
      rotateRows(matrix, chains, slotOf(state, i, row), row, row, reach.last);
      eliminateRightward(matrix, chains, slotOf(state, i, row), row, reach.first);
    }
  }
  const [top, bottom] = [topOf(0), Math.min(last, k + width)];
  for (let i = width - 1; i >= 0; i--) {
    for (let row = topOf(i); row <= Math.min(last - 1, k + i); row++) {
      rotateRows(matrix, chains, slotOf(state, i, row), row, top, reach.last);
      setIdentity(chains, slotOf(state, i, row));
    }
  }
  for (let i = k + 1; i <= bottom; i++) for (let j = top; j <= k; j++) setEntry(matrix, i, j, [0, 0]);

  for (let j = top; j < k; j++) {
    for (let row = k - 1; row >= j; row--)
      eliminateLeftward(matrix, chains, slotOf(state, j - top, row), row, j, reach.last);
  }
  const [below, g] = [chainsOf(state, { first: k + 1, last }, width).reverse(), identityRotations(1)];
  for (let j = k + 1; j < bottom; j++) {
    for (let row = bottom - 1; row >= j; row--) {
      eliminateLeftward(matrix, g, 0, row, j, reach.last);
      // It is fewer than p rows from the top of the lower block, so one of the chains takes it in.
      let at: number | undefined = row;
      for (const chain of below) if (at !== undefined) at = passLeftward(chain, g, at);
    }
  }

  for (let i = 0; i < width; i++) {
    for (let row = topOf(i) - 1; row >= first; row--) {
      rotateColumns(matrix, chains, slotOf(state, i, row), row, reach.first, row + 1);
      eliminateLeftward(matrix, chains, slotOf(state, i, row), row, row, reach.last);
    }
  }
}

export function split(state: RankState, block: Range, k: number, recorder: Recorder): void {
  // The same test may have split the block lower down already.
  let last = k + 1;
  while (widthAt(state, last) > 0) last++;
  const drop = largestSine(state, k) <= EPS ? dropSines : dropBlock;
  drop(state, { first: block.first, last }, k, reachOf(state, block));
  const width = widthAt(state, k);
  for (let i = 0; i < width; i++) state.inChain[slotOf(state, i, k)] = 0;
  recorder.note(moves.deflation, k, width);
}
