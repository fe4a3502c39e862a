import type { Example } from '../core/problems/gallery/example.ts';
import { buildExample, findExample, GALLERY } from '../core/problems/gallery/index.ts';
import { InputError } from '../core/problems/input-error.ts';
import { orderOf, type Problem } from '../core/problems/problem.ts';
import { readWhole } from '../core/problems/read-values.ts';
import { readSettings } from './settings.ts';

export interface ExampleParameters {
  size?: number;
  /** Default 1. */
  seed?: number;
  /** Of the low-rank part, in the examples that have one. */
  rank?: number;
  norm?: number;
}

/** The ids that `example` takes, in the order of the gallery. */
export const exampleIds = (): string[] => GALLERY.flatMap(({ examples }) => examples.map(({ id }) => id));

export function exampleNamed(id: string): Example {
  const found = findExample(id);
  if (!found) throw new InputError(`There is no example "${String(id)}". The examples are ${exampleIds().join(', ')}.`);
  return found;
}

/** A problem from the gallery. The same parameters give the same problem as on the page. */
export function example(id: string, parameters?: ExampleParameters): Problem {
  const found = exampleNamed(id);
  if (typeof parameters === 'number') throw new InputError(`Give the size as { size: ${parameters} }.`);
  const { size, seed = 1, ...part } = readSettings(parameters, ['size', 'seed', 'rank', 'norm']);
  if (part.norm !== undefined && typeof part.norm !== 'number') throw new InputError('The norm must be a number.');
  const problem = buildExample(id, size, readWhole(seed, 'seed', 0, Number.MAX_SAFE_INTEGER), part);
  if (found.size === undefined && size !== undefined && size !== orderOf(problem))
    throw new InputError(`"${found.title}" has no size to choose. Its order is ${orderOf(problem)}.`);
  // A fixed example is a constant of the gallery, which the caller must not be able to change.
  return found.size === undefined ? structuredClone(problem) : problem;
}
