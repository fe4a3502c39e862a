import { rotateColumns, rotateRowsBack, rotateRowsTransposed } from '../../rotations/apply.ts';
import { generate } from '../../rotations/generate.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { RotationMoves } from './picture.ts';
import type { MatrixName, PencilState } from './state.ts';

/**
 * Shows the state's rotation beside the pencil, on rows or columns k and k + 1, and multiplies it in. Both matrices are
 * zero there to the left of the column `edge`, or below the row `edge`. The caller sets its zeros, and notes `moves.apply`.
 */
export function rotate(
  state: PencilState,
  moves: RotationMoves,
  k: number,
  edge: number,
  recorder: Recorder,
  detail = 0,
): void {
  const { a, b, rotation, reach, kept } = state;
  recorder.note(moves.equivalence, k, detail);
  if (moves.side === 'left') {
    rotateRowsBack(a, rotation, 0, k, edge, reach.last);
    rotateRowsBack(b, rotation, 0, k, edge, reach.last);
  } else {
    rotateColumns(a, rotation, 0, k, reach.first, edge);
    rotateColumns(b, rotation, 0, k, reach.first, edge);
  }
  if (kept) rotateRowsTransposed(kept[moves.side], rotation, 0, k);
}

/**
 * Clears entry (i, j) of one matrix, unless it is zero: from the left with the entry above it, or from the right with the
 * next one in its row. The moves are told the other index of the entry. For `edge`, see `rotate`.
 */
export function clear(
  state: PencilState,
  moves: RotationMoves,
  name: MatrixName,
  i: number,
  j: number,
  edge: number,
  recorder: Recorder,
): void {
  const { data, width } = state[name];
  const at = 2 * (i * width + j);
  if (data[at] === 0 && data[at + 1] === 0) return;
  const isLeft = moves.side === 'left';
  if (isLeft) generate(state.rotation, 0, data[at - 2 * width], data[at - 2 * width + 1], data[at], data[at + 1]);
  else generate(state.rotation, 0, data[at + 2], data[at + 3], -data[at], -data[at + 1]);
  const k = isLeft ? i - 1 : j;
  const detail = isLeft ? j : i;
  rotate(state, moves, k, edge, recorder, detail);
  data[at] = data[at + 1] = 0;
  recorder.note(moves.apply, k, detail);
}
