import { copy, identity, transpose } from '../../numeric/matrix.ts';
import type { FactorKeeper } from '../method.ts';
import type { PencilState } from './state.ts';

export const factors: FactorKeeper<PencilState> = {
  keep(state) {
    state.kept = { matrices: [], left: identity(state.size), right: identity(state.size) };
    state.eigenvaluesOnly = false;
  },
  read: ({ kept, a, b }) =>
    kept && {
      matrices: kept.matrices,
      triangles: [copy(a), copy(b)],
      left: transpose(kept.left),
      right: transpose(kept.right),
    },
};
