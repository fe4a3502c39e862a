import { InputError } from '../input-error.ts';
import type { Problem } from '../problem.ts';
import { instanceOf } from './build.ts';
import { CLASSICAL } from './classical.ts';
import type { Example, LowRankPart } from './example.ts';
import { GENERAL } from './general.ts';
import { HIGHER_RANK } from './higher-rank.ts';
import { PENCILS } from './pencils.ts';
import { POLYNOMIALS } from './polynomials.ts';
import { SYMMETRIC } from './symmetric.ts';
import { UNITARY } from './unitary.ts';
import { UNITARY_PLUS_LOW_RANK } from './unitary-plus-low-rank.ts';

export const GALLERY: { title: string; examples: Example[] }[] = [
  { title: 'General matrices', examples: GENERAL },
  { title: 'Symmetric matrices', examples: SYMMETRIC },
  { title: 'Classical test matrices', examples: CLASSICAL },
  { title: 'Higher semiseparability rank', examples: HIGHER_RANK },
  { title: 'Unitary matrices', examples: UNITARY },
  { title: 'Unitary plus low rank', examples: UNITARY_PLUS_LOW_RANK },
  { title: 'Polynomials', examples: POLYNOMIALS },
  { title: 'Pencils', examples: PENCILS },
];

export const findExample = (id: string): Example | undefined =>
  GALLERY.flatMap((group) => group.examples).find((example) => example.id === id);

export function buildExample(id: string, size?: number, seed = 1, part: Partial<LowRankPart> = {}): Problem {
  const example = findExample(id);
  if (!example) throw new InputError(`There is no example "${id}".`);
  return instanceOf(example, size, seed, part);
}
