import { type Options, validateOptions } from '../methods/options.ts';
import type { Choice } from '../methods/registry/choose.ts';
import { METHODS } from '../methods/registry/index.ts';
import { ownRuleOf, withRememberedShifts } from '../methods/shared/own-shift.ts';
import type { Problem } from '../problems/problem.ts';
import { BareDriver, type Supplies } from './bare-driver.ts';

export type { Checkpoint } from './bare-driver.ts';

export const suppliesFor = (options: Options): Supplies => ({ methods: METHODS, ownRule: ownRuleOf(options) });

/** The driver for any options. It adds the large methods and the reading of the user's own shift, which the page's first diagram does not load. */
export class Driver extends BareDriver {
  constructor(problem: Problem, given?: Options, eigenvaluesOnly = false, settled?: Choice) {
    const options = withRememberedShifts(validateOptions(given));
    super(problem, options, suppliesFor(options), eigenvaluesOnly, settled);
  }
}
