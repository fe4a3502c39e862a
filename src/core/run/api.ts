import type { Options } from '../methods/options.ts';
import type { Problem } from '../problems/problem.ts';
import type { Frame } from '../trace/frame.ts';
import { Driver } from './driver.ts';
import { finishWithVectors } from './eigenvectors.ts';
import { allFrames } from './frames.ts';
import { type Recording, recordRun } from './recording.ts';
import type { Result } from './result.ts';

/** Finds the eigenvalues. Throws an InputError for bad input, or a method that does not suit the problem. */
export const solve = (problem: Problem, options?: Options): Result =>
  finishWithVectors(new Driver(problem, options, true));

/** Every elementary operation of the same run, computed as they are asked for. */
export const trace = (problem: Problem, options?: Options): Iterable<Frame> => allFrames(new Driver(problem, options));

/** The same run, with its frames available in any order. */
export const record = (problem: Problem, options?: Options): Recording => recordRun(new Driver(problem, options));
