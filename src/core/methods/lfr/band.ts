import { complexAt } from '../../numeric/complex.ts';
import { identity, type Matrix, scaleColumn } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack } from '../../rotations/apply.ts';
import { eliminateLeftward, passThroughDiagonal } from '../../rotations/pass-through.ts';
import { descending } from '../../rotations/pattern.ts';
import { copyRotation, identityRotations, invert } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { chainOf, passLeftward } from '../shared/chain.ts';
import * as moves from './set-up-moves.ts';
import { type LfrState, type LowRankForm, qBase } from './state.ts';

// A unitary diagonal plus X Yᴴ gets k subdiagonals in O(n²k): X is cleared from the bottom up, and what that does to
// the diagonal is kept as k chains.

/** Sends the oldest waiting rotation round and through the chains. If it comes out, it waits again. */
function sendOldest(state: LfrState, { y }: LowRankForm, recorder: Recorder): void {
  const { q, misfit, queue, size } = state;
  const [oldest] = queue.splice(0, 1);
  copyRotation(misfit, 0, oldest.rotation, 0);
  state.travelling = oldest.serial;
  recorder.note(moves.bandSimilarity, oldest.row);
  rotateRowsBack(y, misfit, 0, oldest.row);
  passThroughDiagonal(state.phases, misfit, 0, oldest.row);
  recorder.note(moves.bandEnter, oldest.row);
  for (let chain = 0, i = oldest.row; chain < state.chains; chain++, i++) {
    state.index = i;
    if (passLeftward(chainOf(q, descending(chain, size - 2), qBase(state, chain)), misfit, i) === undefined) {
      recorder.note(moves.bandFusion, i, chain);
      return;
    }
    if (chain === state.chains - 1) queue.push({ row: i + 1, rotation: misfit.slice(), serial: oldest.serial });
    recorder.note(moves.bandTurnover, i + 1, chain);
  }
}

/** Makes X triangular from row `top` down. */
export function bandRow(state: LfrState, form: LowRankForm, top: number, recorder: Recorder): void {
  for (let chain = 0; chain < Math.min(state.chains, state.size - 1 - top); chain++) {
    const [row, rotation] = [top + chain, identityRotations(1)];
    eliminateLeftward(form.x, rotation, 0, row, chain);
    copyRotation(state.q, qBase(state, chain) + row, rotation, 0);
    invert(state.q, qBase(state, chain) + row);
    state.firstSlots[chain] = state.index = row;
    state.queue.push({ row, rotation, serial: state.serial++ });
    recorder.note(moves.bandEliminate, row, chain);
  }
  // Neighbouring misfits do not commute, so they take turns. Each turn takes one lower, so the queue empties.
  while (state.queue.length > 0) sendOldest(state, form, recorder);
}

/** Q D multiplied out. */
export function denseUnitaryPart(state: LfrState): Matrix {
  const u = identity(state.size);
  for (let chain = state.chains - 1; chain >= 0; chain--) {
    for (let i = chain; i < state.size - 1; i++) rotateColumns(u, state.q, qBase(state, chain) + i, i);
  }
  for (let i = 0; i < state.size; i++) scaleColumn(u, i, complexAt(state.phases, i));
  return u;
}
