import type { Driver } from '../run/driver.ts';
import type { Outcome } from '../run/refinement.ts';
import { type Replay, runForReplay } from '../run/replay.ts';
import { conclude } from './conclude.ts';
import { refuseCostlyErrors } from './errors/estimate.ts';

/** A finished run with its result, any frame of which can be replayed. */
export interface Recording extends Replay, Outcome {}

/** `most` limits the number of checkpoints. */
export function recordRun(driver: Driver, onProgress?: (share: number) => void, most?: number): Recording {
  refuseCostlyErrors(driver);
  const replay = runForReplay(driver, onProgress, most);
  return { ...conclude(driver), ...replay };
}
