import { adjoint, copy, type Matrix, submatrix } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack } from '../../rotations/apply.ts';
import { fuse } from '../../rotations/fuse.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { copyRotation, identityRotations, invert, setRotation } from '../../rotations/rotations.ts';
import { turnoverLeftward } from '../../rotations/turnover.ts';
import { type LfrState, type LowRankForm, qBase, sideBase } from './state.ts';

/** Q becomes this many chains of identities. */
export function resetQ(state: LfrState, chains: number): void {
  state.chains = chains;
  state.q = identityRotations(chains * (state.size - 1));
  state.firstSlots = Int32Array.from({ length: chains }, (_, chain) => chain);
  state.phases = new Float64Array(2 * state.size).map((_, at) => 1 - (at % 2));
}

/** X̂ = L T. Lᴴ is applied to `unitary` too. */
function factorX(state: LfrState, x: Matrix, unitary?: Matrix): void {
  const { rank, size } = state;
  const work = copy(x);
  state.l = identityRotations(rank * size);
  for (let chain = 0; chain < rank; chain++) {
    for (let t = size - 1; t >= 0; t--) {
      eliminateLeftward(work, state.l, sideBase(state, chain) + t, chain + t, chain);
      if (unitary) rotateRowsBack(unitary, state.l, sideBase(state, chain) + t, chain + t);
    }
  }
  const top = { first: 0, last: rank - 1 };
  state.t = submatrix(work, top, top);
}

/** Zᴴ = Ŷᴴ Rᴴ. */
function storeZ(state: LfrState, y: Matrix): void {
  if (!state.storesZ) return;
  state.zAdjoint = adjoint(y);
  for (let chain = 0; chain < state.rank; chain++) {
    for (let t = state.size - 1; t >= 0; t--) {
      copyRotation(state.misfit, 0, state.r, sideBase(state, chain) + t);
      invert(state.misfit, 0);
      rotateColumns(state.zAdjoint, state.misfit, 0, chain + t);
    }
  }
}

/**
 * The first LFR form of an embedded matrix with p subdiagonals, with p chains in Q. Lᴴ Û has k + p subdiagonals: Q
 * clears the outer p and R the others. What remains only mixes the last k columns, and is dropped.
 */
export function factorBanded(state: LfrState, { u, x, y }: Required<LowRankForm>, subdiagonals: number): void {
  const { rank, size } = state;
  resetQ(state, Math.max(1, Math.min(subdiagonals, size - 1)));
  factorX(state, x, u);
  for (let column = 0; column < size; column++) {
    for (let chain = Math.min(state.chains, size - 1 - column) - 1; chain >= 0; chain--) {
      eliminateLeftward(u, state.q, qBase(state, chain) + column + chain, rank + column + chain, column);
    }
  }
  state.r = identityRotations(rank * size);
  for (let column = 0; column < size; column++) {
    for (let chain = rank - 1; chain >= 0; chain--) {
      eliminateLeftward(u, state.r, sideBase(state, chain) + column, column + chain, column);
    }
  }
  storeZ(state, y);
}

/** The same in O(n) for a scalar companion matrix, whose Û is a chain of swaps. Each goes through Lᴴ, which becomes R. */
export function factorCompanion(state: LfrState, { x, y }: LowRankForm): void {
  const { misfit, size } = state;
  resetQ(state, 1);
  factorX(state, x);
  state.r = state.l.slice();
  for (let t = 0; t < size; t++) invert(state.r, t);
  for (let t = 0; t < size; t++) {
    setRotation(misfit, 0, [0, 0], [1, 0]);
    if (t === size - 1) {
      fuse(state.r, t, state.r, t, misfit, 0);
    } else {
      turnoverLeftward(misfit, 0, state.r, t, t + 1);
      copyRotation(state.q, t, misfit, 0);
    }
  }
  storeZ(state, y);
}
