import { clearColumn, reflectRealMatrix } from '../../numeric/real-householder.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { gatherReflector, moveToRealStorage, multiplyReflectors } from '../shared/dense/real-state.ts';
import { balanceAndRescale } from '../shared/dense/set-up.ts';
import { reflected } from './moves.ts';
import type { DoubleShiftState } from './state.ts';

/** One column to a stage; see `Method.setUp`. */
export function reduceToRealHessenberg(state: DoubleShiftState, column: number, recorder: Recorder): number {
  if (column === 0) {
    balanceAndRescale(state, recorder);
    moveToRealStorage(state);
  }
  if (clearColumn(state.real, state.realReflector, column)) {
    reflectRealMatrix(state.real, state.realReflector, column + 1);
    gatherReflector(state, column + 1);
    recorder.note(reflected, column + 1);
  }
  if (column === state.size - 1) multiplyReflectors(state);
  return (column + 1) / state.size;
}
