import type { Driver } from '../run/driver.ts';
import { finishAndRefine } from '../run/refinement.ts';
import { type Replay, runForReplay } from '../run/replay.ts';
import type { Solution } from '../run/solution.ts';
import { withVectors } from './eigenvectors.ts';
import { refuseCostlyErrors, withErrors } from './errors/estimate.ts';

/** Runs the driver to its end, and makes of it all that the options ask for. */
export function conclude(driver: Driver): Solution {
  const solution = finishAndRefine(driver);
  return { ...solution, result: withErrors(driver, withVectors(driver, solution.result)) };
}

/** A finished run with its result, any frame of which can be replayed. */
export interface Recording extends Replay, Solution {}

/** `most` limits the number of checkpoints. */
export function recordRun(driver: Driver, onProgress?: (share: number) => void, most?: number): Recording {
  refuseCostlyErrors(driver);
  const replay = runForReplay(driver, onProgress, most);
  return { ...conclude(driver), ...replay };
}
