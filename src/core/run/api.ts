import type { Options } from '../methods/options.ts';
import type { Problem } from '../problems/problem.ts';
import type { Frame } from '../trace/frame.ts';
import { Driver } from './driver.ts';
import { withVectors } from './eigenvectors.ts';
import { allFrames } from './frames.ts';
import { type Recording, recordRun } from './recording.ts';
import { finishAndRefine } from './refinement.ts';
import type { Result } from './result.ts';

/** Finds the eigenvalues. Throws an InputError for bad input, or a method that does not suit the problem. */
export function solve(problem: Problem, options?: Options): Result {
  const driver = new Driver(problem, options, true);
  return withVectors(driver, finishAndRefine(driver).result);
}

/** Every elementary operation of the same run, computed as they are asked for. */
export const trace = (problem: Problem, options?: Options): Iterable<Frame> => allFrames(new Driver(problem, options));

/** The same run, with its frames available in any order. */
export const record = (problem: Problem, options?: Options): Recording => recordRun(new Driver(problem, options));
