import type { Options } from '../core/methods/options.ts';
import { InputError } from '../core/problems/input-error.ts';
import type { Problem } from '../core/problems/problem.ts';
import { readWhole } from '../core/problems/read-values.ts';
import { Driver } from '../core/run/driver.ts';
import { DEFAULT_PORT, encodeLink, withinLinkLimit } from '../formats/link.ts';
import { jsonLine } from '../formats/write-numbers.ts';
import { readSettings } from './settings.ts';

export interface LinkSettings {
  /** The `index` of the frame to open at. Default: where the first sweep opens. */
  step?: number;
  /** The address of the page. Default: where `eigenchase serve` puts it. With '' the link is only the hash. */
  base?: string;
}

/** The most that a link has digits for. */
const MAX_STEP = 1e15 - 1;

/** The address at which the page shows the run that `trace` makes of the same arguments. */
export function linkTo(problem: Problem, options?: Options, settings?: LinkSettings): string {
  if (typeof settings === 'number') throw new InputError(`Give the step as { step: ${settings} }.`);
  const { step, base = `http://127.0.0.1:${DEFAULT_PORT}/` } = readSettings(settings, ['step', 'base']);
  if (typeof base !== 'string') throw new InputError('The base must be the address of the page, as a string.');
  if (step !== undefined) readWhole(step, 'step', 0, MAX_STEP);
  if (typeof options?.shift === 'function')
    throw new InputError('A function cannot go in a link. Give the shift as { formula } instead.');
  // A mistake is better told here than in the browser.
  const driver = new Driver(problem, options);
  const spec = { source: { text: jsonLine(problem) }, options: driver.options };
  return base.replace(/#.*/s, '') + withinLinkLimit(encodeLink({ spec, step }));
}
