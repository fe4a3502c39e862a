import { subtract } from '../../numeric/complex.ts';
import { entry, type Range } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { type HessenbergState, reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import { ChaseWindow } from './window.ts';

/** One implicit single-shift QR step: the bulge is chased from the top of the block off its bottom. */
export function chaseBulge(state: HessenbergState, block: Range, shift: Shift, recorder: Recorder): void {
  const { matrix, misfit } = state;
  const { first, last } = block;
  const near = new ChaseWindow(state, reachOf(state, block), recorder.watched);
  near.moveTo(first);

  generateFrom(misfit, 0, subtract(entry(matrix, first, first), shift.value), entry(matrix, first + 1, first));
  recorder.note(moves.open, first);
  near.gather(misfit, first);
  rotateRowsBack(matrix, misfit, 0, first, first, near.last);
  near.finishRows(misfit, first);
  recorder.note(moves.applyLeft, first);

  for (let k = first + 1; k < last; k++) {
    rotateColumns(matrix, misfit, 0, k - 1, near.first, k + 1);
    near.finishColumns(misfit, k - 1);
    recorder.note(moves.bulge, k - 1);
    if (k === near.last) near.moveTo(k);
    eliminateLeftward(matrix, misfit, 0, k, k - 1, near.last);
    near.finishRows(misfit, k);
    recorder.note(moves.eliminate, k);
    recorder.note(moves.similarity, k);
    near.gather(misfit, k);
  }
  rotateColumns(matrix, misfit, 0, last - 1, near.first, last);
  near.finishColumns(misfit, last - 1);
  near.flush();
  recorder.note(moves.close, last - 1);
}
