import { generateReflector } from '../../numeric/householder.ts';
import { entry, type Matrix, setEntry, zeros } from '../../numeric/matrix.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { rescale } from '../shared/dense/set-up.ts';
import { reflected } from './moves.ts';
import type { TridiagonalState } from './state.ts';

function setMirrored(a: Matrix, i: number, j: number, value: number): void {
  setEntry(a, i, j, [value, 0]);
  setEntry(a, j, i, [value, 0]);
}

/** The input may be symmetric only to rounding error. */
function symmetrize(a: Matrix): void {
  for (let i = 1; i < a.height; i++) {
    for (let j = 0; j < i; j++) setMirrored(a, i, j, (entry(a, i, j)[0] + entry(a, j, i)[0]) / 2);
  }
}

/** A ← (I − v vᵀ) A (I − v vᵀ) on rows and columns `first`…, as A − v wᵀ − w vᵀ, which stays exactly symmetric. */
function reflectBothSides({ data, width }: Matrix, v: Float64Array, first: number): void {
  const w = new Float64Array(v.length);
  let product = 0;
  for (let i = 2 * first; i < v.length; i += 2) {
    for (let j = 2 * first; j < v.length; j += 2) w[i] += data[i * width + j] * v[j];
    product += v[i] * w[i];
  }
  for (let i = 2 * first; i < v.length; i += 2) w[i] -= (product / 2) * v[i];
  for (let i = 2 * first; i < v.length; i += 2) {
    for (let j = 2 * first; j < v.length; j += 2) data[i * width + j] -= v[i] * w[j] + w[i] * v[j];
  }
}

/** One column to a stage; see `Method.setUp`. There is no balancing, which would spoil the symmetry. */
export function tridiagonalize(state: TridiagonalState, column: number, recorder: Recorder): number {
  const { matrix, reflector, size } = state;
  if (column === 0) {
    rescale(state, recorder);
    symmetrize(matrix);
  }
  const head = column + 2 < size && generateReflector(reflector, matrix, column + 1, column);
  if (head) {
    reflectBothSides(matrix, reflector, column + 1);
    for (let i = column + 1; i < size; i++) setMirrored(matrix, i, column, i === column + 1 ? head[0] : 0);
    recorder.note(reflected, column + 1);
  }
  if (column === size - 1) {
    state.diagonal = Float64Array.from({ length: size }, (_, k) => entry(matrix, k, k)[0]);
    state.offDiagonal = Float64Array.from({ length: size - 1 }, (_, k) => entry(matrix, k + 1, k)[0]);
    state.matrix = zeros(0);
  }
  return (column + 1) / size;
}
