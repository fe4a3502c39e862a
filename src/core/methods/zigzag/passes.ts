import type { Range } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows } from '../../rotations/apply.ts';
import { eliminateLeftward, eliminateRightward } from '../../rotations/pass-through.ts';
import type { Recorder } from '../../trace/recorder.ts';
import * as moves from './moves.ts';
import type { ZigzagState } from './state.ts';

/** Takes the misfit from the left of R to its right. */
export function passToRight(state: ZigzagState, reach: Range, row: number, recorder: Recorder): void {
  rotateRows(state.matrix, state.misfit, 0, row, row, reach.last);
  recorder.note(moves.rowBulge, row);
  eliminateRightward(state.matrix, state.misfit, 0, row, reach.first);
  recorder.note(moves.outOnRight, row);
}

/** Takes the misfit from the right of R to its left. */
export function passToLeft(state: ZigzagState, reach: Range, row: number, recorder: Recorder): void {
  rotateColumns(state.matrix, state.misfit, 0, row, reach.first, row + 1);
  recorder.note(moves.columnBulge, row);
  eliminateLeftward(state.matrix, state.misfit, 0, row, row, reach.last);
  recorder.note(moves.outOnLeft, row);
}
