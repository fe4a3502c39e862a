import { type Matrix, type Range, setEntry, zeros } from '../../numeric/matrix.ts';
import { carryThroughTwoSweeps, logRotation } from '../../rotations/carry.ts';
import type { FactorKeeper } from '../method.ts';
import { realFactorKeeper } from '../shared/dense/real-state.ts';
import type { TridiagonalState } from './state.ts';

// The rows of P are carried through two sweeps at a time, which halves their loads and stores.

export function logMisfit({ log, misfit, waiting }: TridiagonalState, row: number): void {
  logRotation(log, 2 * row + (waiting ? 1 : 0), misfit, 0);
}

function flush(state: TridiagonalState): void {
  const { realFactors, log, waiting } = state;
  if (realFactors?.p && waiting) carryThroughTwoSweeps(realFactors.p, log, waiting);
  state.waiting = undefined;
}

/** Called when all the rotations of a sweep on this block are logged. */
export function gatherSweep(state: TridiagonalState, { first, last }: Range): void {
  const { waiting } = state;
  state.waiting = { first: Math.min(first, waiting?.first ?? first), last: Math.max(last, waiting?.last ?? last) };
  if (waiting) flush(state);
}

function tridiagonalMatrix({ size, diagonal, offDiagonal }: TridiagonalState): Matrix {
  const t = zeros(size);
  for (const [k, value] of diagonal.entries()) setEntry(t, k, k, [value, 0]);
  for (const [k, value] of offDiagonal.entries()) {
    setEntry(t, k + 1, k, [value, 0]);
    setEntry(t, k, k + 1, [value, 0]);
  }
  return t;
}

const keeper = realFactorKeeper(tridiagonalMatrix);

export const factors: FactorKeeper<TridiagonalState> = {
  ...keeper,
  read(state) {
    flush(state);
    return keeper.read(state);
  },
};
