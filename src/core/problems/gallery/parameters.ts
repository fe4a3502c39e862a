import { InputError } from '../input-error.ts';
import { MAX_DENSE_ORDER } from '../limits.ts';
import type { Example, LowRankPart } from './example.ts';

type ExampleParameters = LowRankPart & { size: number };

const isCount = (value: number, most: number): boolean => Number.isInteger(value) && value >= 1 && value <= most;

export const defaultRank = (example: Example, size: number = example.size ?? 1): number =>
  Math.min(example.rank ?? 1, size);

/** Fills in the defaults. Throws an InputError for a value out of range, or one that the example does not have. */
export function resolveParameters(example: Example, given: Partial<ExampleParameters>): ExampleParameters {
  const { title, maxSize = MAX_DENSE_ORDER } = example;
  for (const name of ['rank', 'norm'] as const) {
    if (given[name] !== undefined && example[name] === undefined) {
      throw new InputError(`"${title}" has no ${name} to choose.`);
    }
  }
  const { size = example.size ?? 1, rank = defaultRank(example, size), norm = example.norm ?? 1 } = given;
  if (!isCount(size, maxSize)) {
    throw new InputError(`The size of "${title}" must be a whole number from 1 to ${maxSize}.`);
  }
  if (!isCount(rank, size)) {
    throw new InputError(`The rank of "${title}" must be a whole number from 1 to the size, ${size}.`);
  }
  if (!(norm >= 1e-100 && norm <= 1e100)) {
    throw new InputError(`The norm of "${title}" must be a number from 1e-100 to 1e100.`);
  }
  return { size, rank, norm };
}
