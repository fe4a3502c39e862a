import type { Driver } from '../run/driver.ts';
import { finishAndRefine, type Outcome } from '../run/refinement.ts';
import { withVectors } from './eigenvectors.ts';
import { withErrors } from './errors/estimate.ts';

/** Runs the driver to its end, and makes of it all that the options ask for. */
export function conclude(driver: Driver): Outcome {
  const outcome = finishAndRefine(driver);
  return { ...outcome, result: withErrors(driver, withVectors(driver, outcome.result)) };
}
