import { complexAt } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows, rotateRowsConjugated, rotateRowsTransposed } from '../../rotations/apply.ts';
import { eliminateLeftward, eliminateRightward } from '../../rotations/pass-through.ts';
import { ascending } from '../../rotations/pattern.ts';
import { copyRotation, invert, setIdentity } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { chainOf, passLeftward, passRightward } from '../shared/chain.ts';
import { reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import { movePole } from './poles.ts';
import type { HessenbergLikeState } from './state.ts';

/**
 * Applies `state.opening` as a similarity and chases the misfit off the bottom of the block. The first two poles must
 * be equal; each of the others moves up one row.
 */
export function chaseDown(state: HessenbergLikeState, block: Range, recorder: Recorder): void {
  const { chain, diagonal, hasDiagonal, matrix, misfit, opening, kept } = state;
  const { first, last } = block;
  const reach = reachOf(state, block);
  const q = chainOf(chain, ascending(first, last - 1));

  copyRotation(misfit, 0, opening, 0);
  invert(misfit, 0);
  recorder.note(moves.open, first);
  if (kept) rotateRowsTransposed(kept.transposedP, opening, 0, first);
  rotateColumns(matrix, opening, 0, first, reach.first, first + 1);
  recorder.note(moves.openBulge, first);
  eliminateLeftward(matrix, opening, 0, first, first, reach.last);
  recorder.note(moves.openEliminate, first);
  passLeftward(q, opening, first);
  recorder.note(moves.openFusion, first);

  for (let k = passRightward(q, misfit, first); k !== undefined; k = passRightward(q, misfit, k)) {
    recorder.note(moves.turnover, k);
    rotateRows(matrix, misfit, 0, k, k, reach.last);
    recorder.note(moves.bulge, k);
    if (hasDiagonal && movePole(state, block, k, complexAt(diagonal, k + 1))) recorder.note(moves.raisePole, k);
    eliminateRightward(matrix, misfit, 0, k, reach.first);
    recorder.note(moves.eliminate, k);
    recorder.note(moves.similarity, k);
    if (kept) rotateRowsConjugated(kept.transposedP, misfit, 0, k);
  }
  recorder.note(moves.closeFusion, last - 1);
}

/** Makes the last two poles equal, as `sendChainRound` needs. */
export function repeatLastPole(state: HessenbergLikeState, block: Range, recorder: Recorder): void {
  const pole = complexAt(state.diagonal, block.last - 1);
  if (movePole(state, block, block.last, pole)) recorder.note(moves.repeatPole, block.last);
}

/**
 * The QR step on Z without a shift, which is the similarity by Q: each rotation in turn goes round and through R, from
 * the bottom up. Each pole moves down one row.
 */
export function sendChainRound(state: HessenbergLikeState, block: Range, recorder: Recorder): void {
  const { chain, inChain, diagonal, hasDiagonal, matrix, misfit, kept } = state;
  const reach = reachOf(state, block);
  for (let k = block.last - 1; k >= block.first; k--) {
    copyRotation(misfit, 0, chain, k);
    setIdentity(chain, k);
    inChain[k] = 0;
    recorder.note(moves.upSimilarity, k);
    if (kept) rotateRowsTransposed(kept.transposedP, misfit, 0, k);
    rotateColumns(matrix, misfit, 0, k, reach.first, k + 1);
    recorder.note(moves.upBulge, k);
    if (hasDiagonal && k > block.first && movePole(state, block, k, complexAt(diagonal, k - 1)))
      recorder.note(moves.lowerPole, k);
    eliminateLeftward(matrix, chain, k, k, k, reach.last);
    inChain[k] = 1;
    recorder.note(moves.upEliminate, k);
  }
}
