import type { Range } from '../../numeric/matrix.ts';
import { noUpdate, type PendingUpdate } from '../../numeric/symmetric-reduction.ts';
import type { RotationLog } from '../../rotations/carry.ts';
import type { Rotations } from '../../rotations/rotations.ts';
import { createRealState, type RealDenseState } from '../shared/dense/real-state.ts';

/** The dense matrix serves only the set-up, which works on its lower triangle. It is empty afterwards. */
export interface TridiagonalReduction extends RealDenseState {
  /** What the last reflector has yet to do to that triangle. */
  update: PendingUpdate;
  diagonal: Float64Array;
  /** Entry k joins rows k and k + 1. */
  offDiagonal: Float64Array;
}

/** Balancing would spoil the symmetry. */
export const createReduction = (...input: Parameters<typeof createRealState>): TridiagonalReduction => ({
  ...createRealState(...input),
  mayBalance: false,
  update: noUpdate(0),
  diagonal: new Float64Array(0),
  offDiagonal: new Float64Array(0),
});

export interface TridiagonalState extends TridiagonalReduction {
  /** The value of both bulges during a sweep. */
  bulge: number;
  misfit: Rotations;
  /** The rotations that P has yet to take. */
  log: RotationLog;
  /** The rows of a sweep that waits in the log for the next. */
  waiting?: Range;
}
