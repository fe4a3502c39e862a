import { type Matrix, zeros } from '../../../numeric/matrix.ts';
import { realReflector, reflectRealColumns } from '../../../numeric/real-householder.ts';
import { asComplex, type RealMatrix, realIdentity, realPart, realZeros } from '../../../numeric/real-matrix.ts';
import type { Problem } from '../../../problems/problem.ts';
import type { Expression } from '../../../trace/expression.ts';
import { reflectorNode } from '../../../trace/nodes.ts';
import type { FactorKeeper } from '../../method.ts';
import type { MethodOptions } from '../../options.ts';
import { createDenseState, type DenseState } from './state.ts';

/** The state of a dense method in real arithmetic. Once `matrix` is scaled it moves into `real`, and is left empty. */
export interface RealDenseState extends DenseState {
  real: RealMatrix;
  realReflector: Float64Array;
  /** If the factors are kept: the scaled matrix, and P. Each row of P is carried through a whole sweep at once. */
  realFactors?: { a: Matrix; p: RealMatrix };
}

export function createRealState(problem: Problem, options: MethodOptions, eigenvaluesOnly: boolean): RealDenseState {
  const dense = createDenseState(problem, options, eigenvaluesOnly);
  return { ...dense, real: realZeros(0), realReflector: realReflector(dense.size), realFactors: undefined };
}

export function moveToRealStorage(state: RealDenseState): void {
  if (state.realFactors) state.realFactors.a = state.matrix;
  state.real = realPart(state.matrix);
  state.matrix = zeros(0);
}

/** P ← P H for the last reflector, which vanishes above `first`. */
export function gatherReflector({ realFactors, realReflector, size }: RealDenseState, first: number): void {
  if (realFactors) reflectRealColumns(realFactors.p, realReflector, first, size);
}

export const realReflectorNode = ({ realReflector, size }: RealDenseState): Expression =>
  reflectorNode(Float64Array.from({ length: 2 * size }, (_, at) => (at % 2 === 0 ? realReflector[at / 2] : 0)));

/** `current` gives the matrix that the run has made of A. */
export const realFactorKeeper = <State extends RealDenseState>(
  current: (state: State) => Matrix,
): FactorKeeper<State> => ({
  keep(state) {
    state.realFactors = { a: state.matrix, p: realIdentity(state.size) };
    state.eigenvaluesOnly = false;
  },
  read(state) {
    if (!state.realFactors) return undefined;
    const p = asComplex(state.realFactors.p);
    return { matrices: [state.realFactors.a], triangles: [current(state)], left: p, right: p };
  },
});
