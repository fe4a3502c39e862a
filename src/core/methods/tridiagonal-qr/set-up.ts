import { clearColumn, reflectLowerTriangle } from '../../numeric/real-householder.ts';
import { type RealMatrix, realEntry, realZeros, setRealEntry } from '../../numeric/real-matrix.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { gatherReflector, moveToRealStorage } from '../shared/dense/real-state.ts';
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
  }
  const { real, realReflector, size } = state;
  if (clearColumn(real, realReflector, column)) {
    reflectLowerTriangle(real, realReflector, column + 1);
    gatherReflector(state, column + 1);
    recorder.note(reflected, column + 1);
  }
  if (column === size - 1) {
    state.diagonal = Float64Array.from({ length: size }, (_, k) => realEntry(real, k, k));
    state.offDiagonal = Float64Array.from({ length: size - 1 }, (_, k) => realEntry(real, k + 1, k));
    state.real = realZeros(0);
  }
  return (column + 1) / size;
}
