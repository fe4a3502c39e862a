import type { Matrix } from '../../numeric/matrix.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Carry } from '../../rotations/cross-chains.ts';
import type { Rotations } from '../../rotations/rotations.ts';
import type { MethodState } from '../method.ts';
import type { RootScaling } from '../shared/companion/root-scaling.ts';

/** U + X Yᴴ. The unitary part is given here only once it is embedded. */
export interface LowRankForm {
  u?: Matrix;
  x: Matrix;
  y: Matrix;
}

/**
 * Â = L (Q D + T Zᴴ) R, of order n + k, has A as its leading block and zeros in its last k rows.
 *
 *         [   [     d     x x x     [          L = L₀ ⋯ L_(k−1) ascends; slot t of chain j is on row j + t
 *       [   [   ( [   d + x x x ) [   [        R = R_(k−1) ⋯ R₀ descends, on the same rows
 *     [   [         [   d           [   [      Q = Q_(p−1) ⋯ Q₀ descends; slot i is on row k + i
 */
export interface LfrState extends MethodState {
  readonly input: Readonly<{ problem: Problem }>;
  scaling: RootScaling;
  groupTurnovers: boolean;
  /** Z is never needed for the eigenvalues, only for the picture. */
  storesZ: boolean;
  rank: number;
  l: Rotations;
  r: Rotations;
  q: Rotations;
  /** How many chains Q has, and the first slot of each that is in use. */
  chains: number;
  firstSlots: Int32Array;
  /** The n phases of D. */
  phases: Float64Array;
  /** The triangle at the top of T. */
  t: Matrix;
  zAdjoint: Matrix;
  misfit: Rotations;
  carry: Carry;
  /** While a sweep opens: the inverse of the misfit, on its way in through L. */
  inverse: Rotations;
  /** The slot at which the misfit is crossing a factor. */
  index: number;
  /** The slot of Q whose rotation is the misfit, or −1. */
  away: number;

  /** What the set-up does next, and the row or column that it has reached. */
  task: 'prepare' | 'band' | 'reduce';
  reached: number;
  /** Until the first LFR form stands. */
  form?: LowRankForm;
  /** While a unitary diagonal is made banded: rotations left of the sum, oldest first. */
  queue: { row: number; rotation: Rotations; serial: number }[];
  /** For the ids of those rotations: the next to give out, and that of the one on its way round. */
  serial: number;
  travelling: number;
}

/** Where chain j of L or R, or of Q, begins in its array. */
export const sideBase = (state: LfrState, chain: number): number => chain * state.size;
export const qBase = (state: LfrState, chain: number): number => chain * (state.size - 1);
