import { subtract } from '../../numeric/complex.ts';
import { entry, type Range } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack, rotateRowsTransposed } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { type HessenbergState, reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';

/** One implicit single-shift QR step: the bulge is chased from the top of the block off its bottom. */
export function chaseBulge(state: HessenbergState, block: Range, shift: Shift, recorder: Recorder): void {
  const { matrix, misfit, kept } = state;
  const { first, last } = block;
  const reach = reachOf(state, block);

  generateFrom(misfit, 0, subtract(entry(matrix, first, first), shift.value), entry(matrix, first + 1, first));
  recorder.note(moves.open, first);
  if (kept) rotateRowsTransposed(kept.transposedP, misfit, 0, first);
  rotateRowsBack(matrix, misfit, 0, first, first, reach.last);
  recorder.note(moves.applyLeft, first);

  for (let k = first + 1; k < last; k++) {
    rotateColumns(matrix, misfit, 0, k - 1, reach.first, k + 1);
    recorder.note(moves.bulge, k - 1);
    eliminateLeftward(matrix, misfit, 0, k, k - 1, reach.last);
    recorder.note(moves.eliminate, k);
    recorder.note(moves.similarity, k);
    if (kept) rotateRowsTransposed(kept.transposedP, misfit, 0, k);
  }
  rotateColumns(matrix, misfit, 0, last - 1, reach.first, last);
  recorder.note(moves.close, last - 1);
}
