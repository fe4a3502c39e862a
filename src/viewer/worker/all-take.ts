import type { Options } from '../../core/methods/options.ts';
import { chooseMethod } from '../../core/methods/registry/choose.ts';
import { METHODS } from '../../core/methods/registry/index.ts';
import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';

/** Whether the problem can be built, and each of the runs takes it. */
export function allTake(runs: Options[], build: () => Problem): boolean {
  try {
    const problem = build();
    for (const options of runs) chooseMethod(problem, options, METHODS);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
