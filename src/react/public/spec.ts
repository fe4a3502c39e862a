import { type Options, validateOptions } from '../../core/methods/options.ts';
import { CATALOGUE } from '../../core/methods/registry/catalogue.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { validateProblem } from '../../core/problems/validate.ts';
import type { RunSpec, Source } from '../../formats/run-spec.ts';
import { exampleNamed } from '../../library/example.ts';
import { optionsFor } from '../../viewer/worker/types.ts';
import type { ProblemProps } from './props.ts';

export function sourceOf({ problem, example, size, seed }: ProblemProps): Source {
  if ((problem === undefined) === (example === undefined))
    throw new InputError(`Give either a problem or an example${problem === undefined ? '' : ', not both'}.`);
  if (example === undefined) {
    if ((size ?? seed) !== undefined)
      throw new InputError('A size or a seed goes with an example, not with a problem.');
    return { text: typeof problem === 'string' ? problem : JSON.stringify(validateProblem(problem)) };
  }
  for (const [name, value] of Object.entries({ size, seed }))
    if (value !== undefined && !Number.isInteger(value)) throw new InputError(`The ${name} must be a whole number.`);
  return { example, size, seed };
}

/** The options that are given go on top of those that an example suggests. */
export function specOf(source: Source, given?: Options): RunSpec {
  const own = validateOptions(given);
  const suggested = validateOptions('example' in source ? exampleNamed(source.example).options : undefined);
  const { method } = own;
  const kept = method ? optionsFor(method === 'auto' ? undefined : CATALOGUE[method], suggested) : suggested;
  return { source, options: { ...kept, ...own } };
}
