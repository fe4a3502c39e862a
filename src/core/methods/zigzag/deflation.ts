import { abs, conjugate, EPS, multiply, phase } from '../../numeric/complex.ts';
import { type Range, scaleRow, setEntry } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows } from '../../rotations/apply.ts';
import { eliminateLeftward, eliminateRightward } from '../../rotations/pass-through.ts';
import { cosine, setIdentity, setRotation, sine } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import type { ZigzagState } from './state.ts';

/** The rotations that stand between the one on row k and R, the nearest to R first. */
function shieldsOf({ inChain, joints }: ZigzagState, k: number): number[] {
  const rows: number[] = [];
  for (let row = k - 1; inChain[row] === 1 && joints[row].letter === 'r'; row--) rows.push(row);
  for (let row = k + 1; inChain[row] === 1 && joints[row - 1].letter === 'l'; row++) rows.push(row);
  return rows.reverse();
}

/** Drops the block below row k by multiplying the rotation there into R. That needs no similarity. */
export function split(state: ZigzagState, block: Range, k: number, recorder: Recorder): void {
  const { chain, matrix } = state;
  const { first, last } = reachOf(state, block);
  const shields = shieldsOf(state, k);
  if (abs(sine(chain, k)) <= EPS) {
    // Only two phases are left of it, and on their way to R they turn the sines of its neighbours.
    const turn = phase(cosine(chain, k));
    for (const row of shields.filter((other) => Math.abs(other - k) === 1))
      setRotation(chain, row, cosine(chain, row), multiply(sine(chain, row), turn));
    scaleRow(matrix, k, turn, k, last);
    scaleRow(matrix, k + 1, conjugate(turn), k + 1, last);
  } else {
    // The shields wait on the right of R. The bulge that the rotation then makes is the whole negligible block.
    for (const row of shields) {
      rotateRows(matrix, chain, row, row, row, last);
      eliminateRightward(matrix, chain, row, row, first);
    }
    rotateRows(matrix, chain, k, k, k, last);
    setEntry(matrix, k + 1, k, [0, 0]);
    for (const row of shields.reverse()) {
      rotateColumns(matrix, chain, row, row, first, row + 1);
      eliminateLeftward(matrix, chain, row, row, row, last);
    }
  }
  setIdentity(chain, k);
  state.inChain[k] = 0;
  recorder.note(moves.deflation, k);
}
