import type { RotationLog } from '../../rotations/carry.ts';
import type { Rotations } from '../../rotations/rotations.ts';
import type { RealDenseState } from '../shared/dense/real-state.ts';

export interface DoubleShiftState extends RealDenseState {
  misfit: Rotations;
  /** The rotations of the sweep, two to a row, for the parts of H and P that are updated later. */
  log: RotationLog;
}
