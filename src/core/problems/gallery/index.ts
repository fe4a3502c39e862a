import { seededRandom } from '../../numeric/random.ts';
import { InputError } from '../input-error.ts';
import { MAX_DENSE_ORDER } from '../limits.ts';
import type { Problem } from '../problem.ts';
import type { Example } from './example.ts';
import { GENERAL } from './general.ts';
import { HIGHER_RANK } from './higher-rank.ts';
import { SYMMETRIC } from './symmetric.ts';

export const GALLERY: { title: string; examples: Example[] }[] = [
  { title: 'General matrices', examples: GENERAL },
  { title: 'Symmetric matrices', examples: SYMMETRIC },
  { title: 'Higher semiseparability rank', examples: HIGHER_RANK },
];

export const findExample = (id: string): Example | undefined =>
  GALLERY.flatMap((group) => group.examples).find((example) => example.id === id);

export function buildExample(id: string, size?: number, seed = 1): Problem {
  const example = findExample(id);
  if (!example) throw new InputError(`There is no example "${id}".`);
  const order = size ?? example.size ?? 1;
  const { maxSize = MAX_DENSE_ORDER } = example;
  if (!Number.isInteger(order) || order < 1 || order > maxSize) {
    throw new InputError(`The size of "${example.title}" must be a whole number from 1 to ${maxSize}.`);
  }
  return example.build(order, seededRandom(seed));
}
