import { buildExample } from '../core/problems/gallery/index.ts';
import type { Problem } from '../core/problems/problem.ts';
import { parse } from './parse.ts';
import type { Source } from './run-spec.ts';

export const loadSource = (source: Source): Problem =>
  'text' in source
    ? parse(source.text)
    : buildExample(source.example, source.size, source.seed, { rank: source.rank, norm: source.norm });
