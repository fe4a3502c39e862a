import type { Complex } from '../../numeric/complex.ts';
import type { Driver } from '../../run/driver.ts';
import { finishSetUp } from './block-norms.ts';
import { eigenvaluesInUserUnits } from './stalled-run.ts';

/** What the summary of a run leaves out, and a picture of its spectrum needs. */
export interface Survey {
  /** By the row in which they end, also those that a stalled run has not reached. */
  eigenvalues?: Complex[];
  /** What couples each row to the rows below: after the set-up, and after each sweep. */
  couplings: Float64Array[];
}

/** Runs a fresh driver to its end. */
export function surveyOf(driver: Driver): Survey {
  finishSetUp(driver);
  const couplings = [driver.progress.couplings.slice()];
  while (!driver.done) {
    driver.advance();
    couplings.push(driver.progress.couplings.slice());
  }
  return { eigenvalues: eigenvaluesInUserUnits(driver), couplings };
}
