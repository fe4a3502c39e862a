import { setEntry } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack } from '../../rotations/apply.ts';
import { invert, type Rotations } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import * as moves from './moves.ts';
import { clearBand, type Planned } from './plans.ts';
import type { FactoredState } from './state.ts';

// Plans count rows from the top of the active block, and the state from the top of the matrix.

export function inverseOf(g: Rotations): Rotations {
  const inverse = g.slice();
  invert(inverse, 0);
  return inverse;
}

export function placeLeft(state: FactoredState, { row, g, toGo }: Planned): void {
  state.left.push({ row, g, toGo, id: state.taken++ });
}

/** M = (M Gᴴ) G. Returns the row of G. */
export function takeRight(state: FactoredState, planned: Planned): number {
  const { g, toGo } = planned;
  const row = state.active.first + planned.row;
  rotateColumns(state.matrix, inverseOf(g), 0, row, 0, state.active.last);
  state.right.push({ row, g, toGo, id: state.taken++ });
  return row;
}

/** Takes out the Q of Z = Q R, which leaves `width` subdiagonals. */
export function peelRows(state: FactoredState, plan: Planned[], recorder: Recorder): void {
  const { matrix, width } = state;
  const { first } = state.active;
  for (const planned of plan) {
    const row = first + planned.row;
    rotateRowsBack(matrix, planned.g, 0, row, first);
    placeLeft(state, { ...planned, row });
    if (planned.toGo === 0) {
      for (let j = first; j <= row - width; j++) setEntry(matrix, row + 1, j, [0, 0]);
      state.structured = { first, last: row };
    }
    recorder.note(moves.peelRow, row, planned.toGo);
  }
}

/** Takes out the P of Z = R P, which leaves `width` subdiagonals. */
export function peelColumns(state: FactoredState, plan: Planned[], recorder: Recorder): void {
  const { last } = state.active;
  for (const planned of plan) {
    const column = takeRight(state, planned);
    if (planned.toGo === 0) {
      for (let i = column + state.width + 1; i <= last; i++) setEntry(state.matrix, i, column, [0, 0]);
      state.structured = { first: column + 1, last };
    }
    recorder.note(moves.peelColumn, column, planned.toGo);
  }
}

export function clearSubdiagonals(state: FactoredState, skipZeros: boolean, recorder: Recorder): void {
  clearBand(state.matrix, state.active, state.width, skipZeros, (rotation, column) => {
    placeLeft(state, rotation);
    recorder.note(moves.clearEntry, rotation.row, column);
  });
}

export function multiplyRightIn(state: FactoredState): void {
  for (const { g, row } of state.right.toReversed()) rotateColumns(state.matrix, g, 0, row, 0, state.active.last);
  state.right = [];
}
