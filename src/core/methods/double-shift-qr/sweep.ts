import type { Range } from '../../numeric/matrix.ts';
import { type RealMatrix, realEntry, setRealEntry } from '../../numeric/real-matrix.ts';
import { carryThroughPairs, logRotation } from '../../rotations/carry.ts';
import { givens, mixColumns, mixRows } from '../../rotations/real.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { reachOf } from '../shared/dense/state.ts';
import { blockSpectrum } from './block.ts';
import * as moves from './moves.ts';
import { LOWER, UPPER } from './picture.ts';
import type { DoubleShiftState } from './state.ts';

/** The steps of a stretch. The rows and columns that they mix should stay in the fastest cache. */
const STRETCH = 16;

/** A multiple of the first column of (H − μI)(H − μ′I). Differences come first, which keeps close shifts sharp. */
function firstColumn(
  real: RealMatrix,
  top: number,
  { value, others: [partner] = [value] }: Shift,
): [number, number, number] {
  const h = (i: number, j: number): number => realEntry(real, top + i, top + j);
  const [gap, partnerGap] = [h(0, 0) - value[0], h(0, 0) - partner[0]];
  const scale = Math.abs(partnerGap) + Math.abs(partner[1]) + Math.abs(h(1, 0));
  const below = h(1, 0) / scale;
  return [
    below * h(0, 1) + gap * (partnerGap / scale) - value[1] * (partner[1] / scale),
    below * (gap + (h(1, 1) - partner[0])),
    below * h(2, 1),
  ];
}

/** P ← P G, for the upper rotation on columns k and k + 1. */
function gatherUpper({ realFactors, misfit, size }: DoubleShiftState, k: number): void {
  if (realFactors?.p) mixColumns(realFactors.p, misfit, UPPER, k, 0, size - 1);
}

/** Makes a block of two rows with real eigenvalues triangular. */
function splitBlock(state: DoubleShiftState, block: Range, recorder: Recorder): void {
  const { real, misfit } = state;
  const { first, last } = block;
  const reach = reachOf(state, block);
  const { values, offset = 0 } = blockSpectrum(real, first);
  const below = realEntry(real, last, first);
  givens(misfit, UPPER, offset, below);
  recorder.note(moves.openBlock, first, UPPER);
  mixRows(real, misfit, UPPER, first, last + 1, reach.last);
  mixColumns(real, misfit, UPPER, first, reach.first, first - 1);
  gatherUpper(state, first);
  // The block itself is known in closed form: a rotation keeps the difference of its off-diagonal entries.
  setRealEntry(real, first, first, values[0][0]);
  setRealEntry(real, first, last, realEntry(real, first, last) - below);
  setRealEntry(real, last, first, 0);
  setRealEntry(real, last, last, values[1][0]);
  recorder.note(moves.closeBlock, first);
}

/** Makes the two rotations that the shifts define, and applies them to the rows, up to this column. */
function openBulge(
  { real, misfit }: DoubleShiftState,
  top: number,
  shift: Shift,
  lastColumn: number,
  recorder: Recorder,
): void {
  const [x, y, z] = firstColumn(real, top, shift);
  const length = givens(misfit, LOWER, y, z);
  recorder.note(moves.open, top, LOWER);
  givens(misfit, UPPER, x, length);
  recorder.note(moves.open, top, UPPER);
  mixRows(real, misfit, LOWER, top + 1, top, lastColumn);
  mixRows(real, misfit, UPPER, top, top, lastColumn);
  recorder.note(moves.applyLeft, top);
}

/** Clears the bulge in column k − 1 by the rotations from the `lowest` slot upwards, and moves them to the right end. */
function eliminate(
  { real, misfit }: DoubleShiftState,
  k: number,
  lowest: number,
  lastColumn: number,
  recorder: Recorder,
): void {
  for (let slot = lowest; slot >= UPPER; slot--) {
    const row = k + slot;
    const length = givens(misfit, slot, realEntry(real, row, k - 1), realEntry(real, row + 1, k - 1));
    setRealEntry(real, row, k - 1, length);
    setRealEntry(real, row + 1, k - 1, 0);
    mixRows(real, misfit, slot, row, k, lastColumn);
    recorder.note(moves.eliminate, k, slot);
  }
  for (let slot = lowest; slot >= UPPER; slot--) recorder.note(moves.similarity, k, slot);
}

/**
 * Francis's step: two QR steps at once, by two real rotations a row. The bulge is chased a stretch at a time, in the rows
 * and columns near it. Those farther off are then carried through the stretch's rotations, which gives the same bits.
 */
export function chaseDoubleBulge(state: DoubleShiftState, block: Range, shift: Shift, recorder: Recorder): void {
  const { real, misfit, log, size, realFactors } = state;
  const { first, last } = block;
  if (last === first + 1) {
    splitBlock(state, block, recorder);
    return;
  }
  const reach = reachOf(state, block);
  for (let top = first; top < last - 1; top += STRETCH) {
    const end = Math.min(top + STRETCH, last - 1);
    // A picture shows all of H, so a watched run puts nothing off.
    const near = recorder.watched ? reach : { first: top, last: end + 1 };
    for (let k = top; k < end; k++) {
      if (k === first) openBulge(state, k, shift, near.last, recorder);
      else eliminate(state, k, LOWER, near.last, recorder);
      for (let slot = LOWER; slot >= UPPER; slot--) {
        mixColumns(real, misfit, slot, k + slot, near.first, Math.min(k + 3, last));
        logRotation(log, 2 * k + slot, misfit, slot);
      }
      recorder.note(moves.bulge, k);
    }
    carryThroughPairs(real.values, near.last + 1, reach.last - near.last, 1, size, log, top, end);
    carryThroughPairs(real.values, reach.first * size, near.first - reach.first, size, 1, log, top, end);
  }
  if (realFactors?.p) carryThroughPairs(realFactors.p.values, 0, size, size, 1, log, first, last - 1);
  eliminate(state, last - 1, UPPER, reach.last, recorder);
  mixColumns(real, misfit, UPPER, last - 1, reach.first, last);
  gatherUpper(state, last - 1);
  recorder.note(moves.close, last - 1);
}
