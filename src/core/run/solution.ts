import { checked } from './check.ts';
import type { Driver } from './driver.ts';
import { resultRows } from './findings.ts';
import type { Result } from './result.ts';

/** A result, with the place of its eigenvalues in the final matrix. */
export interface Solution {
  result: Result;
  /** The row of each eigenvalue of the result. */
  rows: number[];
  /** The rows that never split off, whose roots the refinement alone found. */
  rescuedRows: number[];
}

export const uncheckedSolution = (driver: Driver): Solution => ({
  result: driver.finishUnchecked(),
  rows: resultRows(driver),
  rescuedRows: [],
});

/** All that a named method needs, unless it takes pencils. */
export function finishUnrefined(driver: Driver): Solution {
  const solution = uncheckedSolution(driver);
  return { ...solution, result: checked(driver, solution.result) };
}
