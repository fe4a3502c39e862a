import { type Matrix, type Range, realEntry, setRealEntry } from '../../numeric/matrix.ts';
import { givens, mixColumns, mixRows } from '../../rotations/real.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { type HessenbergState, reachOf } from '../shared/dense/state.ts';
import { blockSpectrum } from './block.ts';
import * as moves from './moves.ts';
import { LOWER, UPPER } from './picture.ts';

/** A multiple of the first column of (H − μI)(H − μ′I). Differences come first, which keeps close shifts sharp. */
function firstColumn(
  matrix: Matrix,
  top: number,
  { value, others: [partner] = [value] }: Shift,
): [number, number, number] {
  const h = (i: number, j: number): number => realEntry(matrix, top + i, top + j);
  const [gap, partnerGap] = [h(0, 0) - value[0], h(0, 0) - partner[0]];
  const scale = Math.abs(partnerGap) + Math.abs(partner[1]) + Math.abs(h(1, 0));
  const below = h(1, 0) / scale;
  return [
    below * h(0, 1) + gap * (partnerGap / scale) - value[1] * (partner[1] / scale),
    below * (gap + (h(1, 1) - partner[0])),
    below * h(2, 1),
  ];
}

/** Makes a block of two rows with real eigenvalues triangular. */
function splitBlock(state: HessenbergState, block: Range, recorder: Recorder): void {
  const { matrix, misfit } = state;
  const { first, last } = block;
  const reach = reachOf(state, block);
  const { values, offset = 0 } = blockSpectrum(matrix, first);
  const below = realEntry(matrix, last, first);
  givens(misfit, UPPER, offset, below);
  recorder.note(moves.openBlock, first, UPPER);
  mixRows(matrix, misfit, UPPER, first, last + 1, reach.last);
  mixColumns(matrix, misfit, UPPER, first, reach.first, first - 1);
  // The block itself is known in closed form: a rotation keeps the difference of its off-diagonal entries.
  setRealEntry(matrix, first, first, values[0][0]);
  setRealEntry(matrix, first, last, realEntry(matrix, first, last) - below);
  setRealEntry(matrix, last, first, 0);
  setRealEntry(matrix, last, last, values[1][0]);
  recorder.note(moves.closeBlock, first);
}

/** Takes out on the left the rotation in this slot that clears the lowest entry of the bulge in column k − 1. */
function eliminate({ matrix, misfit }: HessenbergState, slot: number, k: number, lastColumn: number): void {
  const row = k + slot;
  const length = givens(misfit, slot, realEntry(matrix, row, k - 1), realEntry(matrix, row + 1, k - 1));
  setRealEntry(matrix, row, k - 1, length);
  setRealEntry(matrix, row + 1, k - 1, 0);
  mixRows(matrix, misfit, slot, row, k, lastColumn);
}

/** Francis's step: two QR steps at once, by two real rotations a row. */
export function chaseDoubleBulge(state: HessenbergState, block: Range, shift: Shift, recorder: Recorder): void {
  const { matrix, misfit } = state;
  const { first, last } = block;
  if (last === first + 1) {
    splitBlock(state, block, recorder);
    return;
  }
  const reach = reachOf(state, block);

  const [x, y, z] = firstColumn(matrix, first, shift);
  const length = givens(misfit, LOWER, y, z);
  recorder.note(moves.open, first, LOWER);
  givens(misfit, UPPER, x, length);
  recorder.note(moves.open, first, UPPER);
  mixRows(matrix, misfit, LOWER, first + 1, first, reach.last);
  mixRows(matrix, misfit, UPPER, first, first, reach.last);
  recorder.note(moves.applyLeft, first);

  for (let k = first + 1; k < last; k++) {
    const bottom = Math.min(k + 2, last);
    mixColumns(matrix, misfit, LOWER, k, reach.first, bottom);
    mixColumns(matrix, misfit, UPPER, k - 1, reach.first, bottom);
    recorder.note(moves.bulge, k - 1);
    const lowest = k + 1 < last ? LOWER : UPPER;
    for (let slot = lowest; slot >= UPPER; slot--) {
      eliminate(state, slot, k, reach.last);
      recorder.note(moves.eliminate, k, slot);
    }
    for (let slot = lowest; slot >= UPPER; slot--) recorder.note(moves.similarity, k, slot);
  }
  mixColumns(matrix, misfit, UPPER, last - 1, reach.first, last);
  recorder.note(moves.close, last - 1);
}
