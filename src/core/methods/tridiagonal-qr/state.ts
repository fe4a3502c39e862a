import type { Rotations } from '../../rotations/rotations.ts';
import type { DenseState } from '../shared/dense/state.ts';

/** The dense matrix serves only the set-up, and is empty afterwards. */
export interface TridiagonalState extends DenseState {
  diagonal: Float64Array;
  /** Entry k joins rows k and k + 1. */
  offDiagonal: Float64Array;
  /** The value of both bulges during a sweep. */
  bulge: number;
  misfit: Rotations;
}
