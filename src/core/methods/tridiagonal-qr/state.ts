import type { RotationLog } from '../../rotations/carry.ts';
import type { Rotations } from '../../rotations/rotations.ts';
import type { RealDenseState } from '../shared/dense/real-state.ts';

/** The dense matrix serves only the set-up, which works on its lower triangle. It is empty afterwards. */
export interface TridiagonalReduction extends RealDenseState {
  diagonal: Float64Array;
  /** Entry k joins rows k and k + 1. */
  offDiagonal: Float64Array;
}

export interface TridiagonalState extends TridiagonalReduction {
  /** The value of both bulges during a sweep. */
  bulge: number;
  misfit: Rotations;
  /** The rotations of the sweep, for P. */
  log: RotationLog;
}
