import { BACKWARD_STABILITY, COMPANION_MATRICES, GIVENS_WEIGHTS } from './sets/companion.ts';
import { CONDITIONING } from './sets/conditioning.ts';
import { BULGE_CHASE, IMPLICIT, ROTATIONS } from './sets/foundations.ts';
import { PENCILS } from './sets/pencils.ts';
import { QH_CONVERGENCE, QH_STEP } from './sets/rational.ts';
import { RANK_STRUCTURE, SYMMETRIC } from './sets/semiseparable.ts';
import { ZIGZAG } from './sets/zigzag.ts';
import { diceOf } from './shared/dice.ts';
import type { Exercise, Task } from './shared/exercise.ts';

/** By the id of their lesson. */
export const EXERCISES: Record<string, Exercise[]> = {
  rotations: ROTATIONS,
  'bulge-chase': BULGE_CHASE,
  implicit: IMPLICIT,
  'rank-structure': RANK_STRUCTURE,
  'qh-step': QH_STEP,
  'qh-convergence': QH_CONVERGENCE,
  zigzag: ZIGZAG,
  symmetric: SYMMETRIC,
  'companion-matrices': COMPANION_MATRICES,
  'givens-weights': GIVENS_WEIGHTS,
  'backward-stability': BACKWARD_STABILITY,
  conditioning: CONDITIONING,
  pencils: PENCILS,
};

export type PosedExercise = Task & Pick<Exercise, 'id' | 'title'>;

export const exercisesOf = (lesson: string, seed: number): PosedExercise[] =>
  EXERCISES[lesson].map(({ id, title, pose }) => ({ id, title, ...pose(diceOf(seed, id)) }));
