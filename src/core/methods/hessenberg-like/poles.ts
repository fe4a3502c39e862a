import { type Complex, complexAt, equals, setComplexAt } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { fuse } from '../../rotations/fuse.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { SLOT } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import type { HessenbergLikeState } from './state.ts';

/**
 * Sets d[k] without changing A, by adding the difference times Qᴴ e_k to column k of R. That makes a bulge if the chain
 * has a rotation in slot k. Returns false if there was nothing to do.
 */
export function movePole(state: HessenbergLikeState, block: Range, k: number, pole: Complex): boolean {
  const { chain, diagonal, size } = state;
  const { data } = state.matrix;
  if (equals(complexAt(diagonal, k), pole)) return false;
  let re = diagonal[2 * k] - pole[0];
  let im = diagonal[2 * k + 1] - pole[1];
  setComplexAt(diagonal, k, pole);

  if (k < block.last) {
    const [g, below] = [SLOT * k, 2 * ((k + 1) * size + k)];
    data[below] -= chain[g + 2] * re - chain[g + 3] * im;
    data[below + 1] -= chain[g + 2] * im + chain[g + 3] * re;
    [re, im] = [chain[g] * re + chain[g + 1] * im, chain[g] * im - chain[g + 1] * re];
  }
  for (let row = k; row > block.first; row--) {
    const [g, at] = [SLOT * (row - 1), 2 * (row * size + k)];
    data[at] += chain[g] * re - chain[g + 1] * im;
    data[at + 1] += chain[g] * im + chain[g + 1] * re;
    [re, im] = [chain[g + 2] * re + chain[g + 3] * im, chain[g + 2] * im - chain[g + 3] * re];
  }
  data[2 * (block.first * size + k)] += re;
  data[2 * (block.first * size + k) + 1] += im;
  return true;
}

/** The bulge that the first pole makes can be fused away at once. */
export function setFirstPole(state: HessenbergLikeState, block: Range, pole: Complex, recorder: Recorder): void {
  const { chain, matrix, misfit } = state;
  const { first } = block;
  if (!movePole(state, block, first, pole)) return;
  recorder.note(moves.firstPole, first);
  eliminateLeftward(matrix, misfit, 0, first, first, reachOf(state, block).last);
  recorder.note(moves.firstPoleEliminate, first);
  fuse(chain, first, chain, first, misfit, 0);
  recorder.note(moves.firstPoleFusion, first);
}

export function setLastPole(state: HessenbergLikeState, block: Range, pole: Complex, recorder: Recorder): void {
  if (movePole(state, block, block.last, pole)) recorder.note(moves.lastPole, block.last);
}
