import { copy, identity, type Matrix, transpose } from '../../../numeric/matrix.ts';
import type { FactorKeeper } from '../../method.ts';
import type { DenseState } from './state.ts';

/** For a method whose similarities all go into `state.kept`. `current` multiplies its matrix out, into a new one. */
export const denseFactors = <State extends DenseState>(
  current: (state: State) => Matrix = ({ matrix }) => copy(matrix),
): FactorKeeper<State> => ({
  keep(state) {
    state.kept = { a: state.matrix, transposedP: identity(state.size) };
    state.eigenvaluesOnly = false;
  },
  read(state) {
    if (!state.kept) return undefined;
    const p = transpose(state.kept.transposedP);
    return { matrices: [state.kept.a], triangles: [current(state)], left: p, right: p };
  },
});
