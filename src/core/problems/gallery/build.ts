import { seededRandom } from '../../numeric/random.ts';
import type { Problem } from '../problem.ts';
import type { Example, LowRankPart } from './example.ts';
import { resolveParameters } from './parameters.ts';

export function instanceOf(example: Example, size?: number, seed = 1, part: Partial<LowRankPart> = {}): Problem {
  const { size: order, ...chosen } = resolveParameters(example, { ...part, size });
  return example.build(order, seededRandom(seed), chosen);
}
