import { type RealMatrix, realEntry, realZeros, setRealEntry } from '../../numeric/real-matrix.ts';
import { noUpdate, reduceColumn } from '../../numeric/symmetric-reduction.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { gatherReflector, moveToRealStorage, multiplyReflectors } from '../shared/dense/real-state.ts';
import { rescale } from '../shared/dense/set-up.ts';
import { reflected } from './moves.ts';
import type { TridiagonalReduction } from './state.ts';

/** The input may be symmetric only to rounding error. The lower triangle becomes that of its symmetric part. */
function symmetrize(a: RealMatrix): void {
  for (let i = 1; i < a.size; i++) {
    for (let j = 0; j < i; j++) setRealEntry(a, i, j, (realEntry(a, i, j) + realEntry(a, j, i)) / 2);
  }
}

/** One column to a stage; see `Method.setUp`. There is no balancing, which would spoil the symmetry. */
export function tridiagonalize(state: TridiagonalReduction, column: number, recorder: Recorder): number {
  if (column === 0) {
    rescale(state, recorder);
    moveToRealStorage(state);
    symmetrize(state.real);
    state.update = noUpdate(state.size);
  }
  const { real, update, realReflector, size } = state;
  if (reduceColumn(real, update, realReflector, column)) {
    gatherReflector(state, column + 1);
    recorder.note(reflected, column + 1);
  }
  if (column === size - 1) {
    state.diagonal = Float64Array.from({ length: size }, (_, k) => realEntry(real, k, k));
    state.offDiagonal = Float64Array.from({ length: size - 1 }, (_, k) => realEntry(real, k + 1, k));
    state.real = realZeros(0);
    state.update = noUpdate(0);
    multiplyReflectors(state);
  }
  return (column + 1) / size;
}
