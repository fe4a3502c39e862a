import { conjugate, negate, phase } from '../../numeric/complex.ts';
import { entry, identity, type Matrix, type Range, scaleRow, setEntry } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows, rotateRowsBack } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { eliminateRightward } from '../../rotations/pass-through.ts';
import { invert, setIdentity } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import * as moves from './moves.ts';
import { type RankState, slotOf, widthAt } from './state.ts';

// A product of p ascending chains is a unitary matrix with p superdiagonals. These bring the U of A = U R to that form.

/** Clears row j of U beyond its first `width` superdiagonals. */
export function narrowRow(
  state: RankState,
  u: Matrix,
  j: number,
  last: number,
  width: number,
  recorder: Recorder,
): void {
  const { matrix, turn } = state;
  for (let k = last - 1; k >= j + width; k--) {
    generateFrom(turn, 0, conjugate(entry(u, j, k)), conjugate(entry(u, j, k + 1)));
    rotateColumns(u, turn, 0, k, j);
    setEntry(u, j, k + 1, [0, 0]);
    rotateRowsBack(matrix, turn, 0, k, k);
    eliminateRightward(matrix, turn, 0, k);
    rotateRows(u, turn, 0, k);
    invert(turn, 0);
    recorder.note(moves.reduce, k, j);
  }
}

/** Takes the narrowed U apart. The first chains end above the last row. */
export function peelChains(
  state: RankState,
  u: Matrix,
  { first, last }: Range,
  width: number,
  recorder: Recorder,
): void {
  for (let i = 0; i < width; i++) {
    const depth = width - i;
    for (let j = last - depth; j >= first; j--) {
      const slot = slotOf(state, i, j);
      generateFrom(
        state.chains,
        slot,
        conjugate(entry(u, j + 1, j + depth)),
        negate(conjugate(entry(u, j, j + depth))),
      );
      rotateRowsBack(u, state.chains, slot, j);
      setEntry(u, j, j + depth, [0, 0]);
      // The entries above it are zero too, so a unitary matrix has nothing else in that row.
      if (depth === 1) for (let column = first; column <= j; column++) setEntry(u, j + 1, column, [0, 0]);
      state.inChain[slot] = 1;
    }
    recorder.note(moves.peelChain, first, i);
  }
  for (let j = first; j <= last; j++) scaleRow(state.matrix, j, phase(entry(u, j, j)), j);
  state.unitary = undefined;
  recorder.note(moves.phases, first);
}

/** Gives a block one chain in place of its p. */
export function narrowToOneChain(state: RankState, block: Range, recorder: Recorder): void {
  const { first, last } = block;
  const [u, width] = [identity(state.size), widthAt(state, first)];
  for (let i = 0; i < width; i++) {
    for (let k = last - 1; k >= first; k--) {
      const slot = slotOf(state, i, k);
      rotateColumns(u, state.chains, slot, k, first, last);
      setIdentity(state.chains, slot);
      state.inChain[slot] = 0;
    }
  }
  state.unitary = u;
  recorder.note(moves.gather, first);
  for (let j = first; j < last; j++) narrowRow(state, u, j, last, 1, recorder);
  peelChains(state, u, block, 1, recorder);
}
