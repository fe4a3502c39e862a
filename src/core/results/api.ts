import { type FactorizationId, type Options, validateOptions } from '../methods/options.ts';
import { ownRuleOf } from '../methods/shared/own-shift.ts';
import type { Problem } from '../problems/problem.ts';
import { Driver } from '../run/driver.ts';
import { type FactorizationTrace, factorize as factorizeByRule } from '../run/factorize.ts';
import { allFrames } from '../run/frames.ts';
import type { Result } from '../run/result.ts';
import type { Frame } from '../trace/frame.ts';
import { prepareForVectors } from './eigenvectors.ts';
import { refuseCostlyErrors } from './errors/estimate.ts';
import { conclude, type Recording, recordRun } from './recording.ts';

/** Finds the eigenvalues. Throws an InputError for bad input, or a method that does not suit the problem. */
export const solve = (problem: Problem, options?: Options): Result => solveWithProgress(problem, options);

/** Reports the share done, from 0 to 1, after each sweep. */
export function solveWithProgress(problem: Problem, options?: Options, onProgress?: (share: number) => void): Result {
  const driver = new Driver(problem, options, true);
  refuseCostlyErrors(driver);
  prepareForVectors(driver);
  driver.takeOverRehearsal();
  if (driver.done) onProgress?.(driver.share);
  while (onProgress && !driver.done) {
    driver.advance();
    onProgress(driver.share);
  }
  return conclude(driver).result;
}

/** Every elementary operation of the same run, computed as they are asked for. */
export const trace = (problem: Problem, options?: Options): Iterable<Frame> => allFrames(new Driver(problem, options));

/** The same run, with its frames available in any order. */
export const record = (problem: Problem, options?: Options): Recording => recordRun(new Driver(problem, options));

/** Traces one factorization of the problem's matrix. */
export const factorize = (problem: Problem, id: FactorizationId, options?: Options): FactorizationTrace =>
  factorizeByRule(problem, id, options, ownRuleOf(validateOptions(options)));
