import { abs, conjugate, EPS, phase } from '../../numeric/complex.ts';
import { type Range, scaleColumn, scaleRow } from '../../numeric/matrix.ts';
import { rotateRows, rotateRowsBack } from '../../rotations/apply.ts';
import { cosine, setIdentity, sine } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import type { HessenbergLikeState } from './state.ts';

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
  if (state.kept) scaleRow(state.kept.transposedP, k, turn);
  setIdentity(chain, k);
  state.inChain[k] = 0;
  state.splitPhase = turn;
  recorder.note(moves.deflation, k);
}
