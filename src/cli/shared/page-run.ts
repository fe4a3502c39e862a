import type { Options } from '../../core/methods/options.ts';
import { METHODS } from '../../core/methods/registry/index.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { Driver } from '../../core/run/driver.ts';
import { holdsFrames, type RunSpec, type Source } from '../../formats/run-spec.ts';

/** The run that a page is to show of a problem that was read from this source. A file of frames needs no driver. */
export function runToWatch(source: Source, problem: Problem, given: Options): { spec: RunSpec; driver?: Driver } {
  if (holdsFrames(source) && Object.keys(given).length === 0) return { spec: { source, options: {} } };
  // The page is for watching QH, whereas `auto` picks for speed. A mistake is better told here than in the browser.
  const method = METHODS.qh.whyUnsuitable(problem, given) ? 'auto' : 'qh';
  const driver = new Driver(problem, { method, ...given });
  return { spec: { source, options: driver.options }, driver };
}
