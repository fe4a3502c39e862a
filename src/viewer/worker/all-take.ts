import type { Options } from '../../core/methods/options.ts';
import { chooseMethod } from '../../core/methods/registry/choose.ts';
import { METHODS } from '../../core/methods/registry/index.ts';
import { whyNotDivisible } from '../../core/problems/backward-error/leading-coefficient.ts';
import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';

/** Whether the problem can be built, and each of the runs takes it. */
export function allTake(runs: Options[], build: () => Problem): boolean {
  try {
    const problem = build();
    const divides = runs.map((options) => !chooseMethod(problem, options, METHODS).method.takesPencils).includes(true);
    return !(divides && problem.kind === 'matrix-polynomial' && whyNotDivisible(problem));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
