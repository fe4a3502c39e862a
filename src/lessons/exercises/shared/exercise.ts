import type { Puzzle } from '../../../core/sandbox/solving.ts';
import type { Dice } from './dice.ts';

/** Its text is written as a stop's is, with **bold**, $inline$ and $$displayed$$ TeX. */
export interface NumberTask {
  prompt: string;
  answer: number;
  /** A count, or the result of whole-number arithmetic, has no tolerance. */
  exact?: boolean;
  /** It ends with the answer in a box. */
  solution: string;
}

export interface MoveTask {
  prompt: string;
  puzzle: Puzzle;
  /** The idea, which `moves` spells out. */
  solution: string;
  moves: string[];
}

export type Task = NumberTask | MoveTask;

export interface Exercise {
  /** It picks the exercise's own stream of random numbers, so changing it changes what links show. */
  id: string;
  title: string;
  pose(dice: Dice): Task;
}
