import type { Range } from '../../numeric/matrix.ts';
import { givens } from '../../rotations/real.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { gatherSweep, logMisfit } from './factors.ts';
import * as moves from './moves.ts';
import type { TridiagonalState } from './state.ts';

/** One implicit QR step, in O(1) a row. */
export function chaseBulges(state: TridiagonalState, { first, last }: Range, shift: Shift, recorder: Recorder): void {
  const { diagonal, offDiagonal, misfit, realFactors } = state;
  for (let k = first; k < last; k++) {
    if (k === first) {
      givens(misfit, 0, diagonal[k] - shift.value[0], offDiagonal[k]);
      recorder.note(moves.open, k);
    } else {
      const length = givens(misfit, 0, offDiagonal[k - 1], state.bulge);
      recorder.note(moves.similarity, k);
      offDiagonal[k - 1] = length;
    }
    if (realFactors) logMisfit(state, k);
    const c = misfit[0];
    const s = misfit[2];
    if (Math.abs(s) <= Math.abs(c)) {
      // What one diagonal entry gains the other loses, so a rotation near the identity adds next to no error.
      const mixed = s * (diagonal[k + 1] - diagonal[k]) + 2 * c * offDiagonal[k];
      diagonal[k] += s * mixed;
      diagonal[k + 1] -= s * mixed;
      offDiagonal[k] = c * mixed - offDiagonal[k];
    } else {
      // The same about a swap, where the form above would lose a small entry to its large neighbour.
      const upper = diagonal[k];
      const swapped = c * (upper - diagonal[k + 1]) + 2 * s * offDiagonal[k];
      diagonal[k] = diagonal[k + 1] + c * swapped;
      diagonal[k + 1] = upper - c * swapped;
      offDiagonal[k] -= s * swapped;
    }
    if (k + 1 < last) {
      state.bulge = s * offDiagonal[k + 1];
      offDiagonal[k + 1] *= c;
      recorder.note(moves.bulge, k);
    }
  }
  state.bulge = 0;
  if (realFactors) gatherSweep(state, { first, last });
  recorder.note(moves.close, last - 1);
}
