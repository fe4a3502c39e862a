import type { Range } from '../../numeric/matrix.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { DeflationTest } from '../method.ts';
import { rescaleRow } from './form.ts';
import { deflation } from './moves.ts';
import type { SemiseparableState } from './state.ts';

/** Below this share of the norm a block is always dropped, which also keeps the squares below from underflowing. */
const UNDERFLOW = 1e-100;

/**
 * The norm of the whole block below each row, since a sine can be large where the block is not. It is held against the
 * columns on either side, which spares the small eigenvalues of graded matrices.
 */
export function measureBlocks({ s, v, norm }: SemiseparableState, { first, last }: Range, test: DeflationTest): void {
  const { couplings, thresholds, tolerance, verdictsOnly } = test;
  const floor = norm * (test.stagnant ? tolerance : UNDERFLOW);
  // Nearly every row is far from a split, which the squares show without two square roots.
  const farShare = 2 * tolerance * tolerance;
  const farFloor = verdictsOnly ? 2 * floor * floor : Number.POSITIVE_INFINITY;
  thresholds.fill(0, first, last);
  let squares = 0;
  for (let k = first; k < last; k++) {
    const sine = s[k];
    const length = v[k];
    squares = sine * sine * (squares + length * length);
    const beside = Math.abs(length * v[k + 1]);
    if (squares > farShare * beside + farFloor) couplings[k] = squares;
    else {
      couplings[k] = Math.sqrt(squares);
      thresholds[k] = Math.max(tolerance * Math.sqrt(beside), floor);
    }
  }
}

/** Drops the block below row k and keeps every other entry, however large the sine is. */
export function split(state: SemiseparableState, { first }: Range, k: number, recorder: Recorder): void {
  const { c, s, v } = state;
  let factor = c[k];
  v[k] *= factor;
  c[k] = 1;
  s[k] = 0;
  for (let j = k - 1; j >= first && factor !== 1; j--) factor = rescaleRow(state, j, factor);
  recorder.note(deflation, k);
}
