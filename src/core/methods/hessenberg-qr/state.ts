import type { Rotations } from '../../rotations/rotations.ts';
import type { DenseState } from '../dense/state.ts';

export interface HessenbergState extends DenseState {
  misfit: Rotations;
}
