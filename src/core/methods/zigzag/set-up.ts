import { rotateRows } from '../../rotations/apply.ts';
import { letterAt } from '../../rotations/letters.ts';
import { eliminateLeftward, eliminateRightward } from '../../rotations/pass-through.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { isGraded } from '../shared/dense/grading.ts';
import { reduceToHessenberg } from '../shared/dense/set-up.ts';
import * as moves from './moves.ts';
import type { ZigzagState } from './state.ts';

function factor(state: ZigzagState, recorder: Recorder): void {
  state.graded = isGraded(state.matrix, state.balancing);
  for (let k = 0; k < state.size - 1; k++) {
    eliminateLeftward(state.matrix, state.chain, k, k, k);
    state.inChain[k] = 1;
    recorder.note(moves.extend, k);
  }
}

/** Turns letter k into r, where it and all below it are l: the rotations below go through R and round to the left. */
function bendAt(state: ZigzagState, k: number, recorder: Recorder): void {
  const { chain, joints, matrix, size } = state;
  for (let row = size - 2; row > k; row--) {
    rotateRows(matrix, chain, row, row, row);
    recorder.note(moves.shapeBulge, row);
    eliminateRightward(matrix, chain, row, row);
    recorder.note(moves.shapeEliminate, row);
    joints[row - 1] = { letter: 'r', index: row - 1 };
    if (row < size - 2) joints[row] = { letter: 'l', index: row };
    recorder.note(moves.shapeSimilarity, row);
  }
}

/**
 * The first n stages reach Hessenberg form, the next factors it with the word ll…l, and each of the rest sets a letter.
 * No similarity touches the first row, so a matrix that has the pattern already comes back as it was, but for phases.
 */
export function setUp(state: ZigzagState, stage: number, recorder: Recorder): number {
  const { size, joints, pattern } = state;
  const k = stage - size - 1;
  if (stage < size) reduceToHessenberg(state, stage, recorder);
  else if (stage === size) factor(state, recorder);
  else if (letterAt(pattern, k) === 'r') bendAt(state, k, recorder);
  return stage / (size + joints.length);
}
