import { type Matrix, zeros } from '../../../numeric/matrix.ts';
import { productOfReflectors, realReflector } from '../../../numeric/real-householder.ts';
import { asComplex, type RealMatrix, realPart, realRow, realZeros } from '../../../numeric/real-matrix.ts';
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
  /** Only if the factors are kept. */
  realFactors?: {
    /** The scaled matrix. */
    a: Matrix;
    /** The reflectors of the set-up, one to a row, until they are multiplied together at its end. */
    reflectors: RealMatrix;
    /** It is not transposed, since each of its rows is carried through a whole sweep at once. */
    p?: RealMatrix;
  };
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

/** Keeps the last reflector, which vanishes above `first`, for P. */
export function gatherReflector({ realFactors, realReflector, size }: RealDenseState, first: number): void {
  if (realFactors) realRow(realFactors.reflectors, first).set(realReflector.subarray(0, size));
}

/** Ends the set-up. Forming P from all reflectors at once takes two thirds of the work of one at a time. */
export function multiplyReflectors({ realFactors }: RealDenseState): void {
  if (!realFactors) return;
  realFactors.p = productOfReflectors(realFactors.reflectors);
  realFactors.reflectors = realZeros(0);
}

export const realReflectorNode = ({ realReflector, size }: RealDenseState): Expression =>
  reflectorNode(Float64Array.from({ length: 2 * size }, (_, at) => (at % 2 === 0 ? realReflector[at / 2] : 0)));

/** `current` gives the matrix that the run has made of A. */
export const realFactorKeeper = <State extends RealDenseState>(
  current: (state: State) => Matrix,
): FactorKeeper<State> => ({
  keep(state) {
    state.realFactors = { a: state.matrix, reflectors: realZeros(state.size) };
    state.eigenvaluesOnly = false;
  },
  read(state) {
    if (!state.realFactors?.p) return undefined;
    const p = asComplex(state.realFactors.p);
    return { matrices: [state.realFactors.a], triangles: [current(state)], left: p, right: p };
  },
});
