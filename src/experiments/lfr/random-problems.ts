import { difference } from '../../core/numeric/matrix.ts';
import { seededRandom } from '../../core/numeric/random.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { buildExample } from '../../core/problems/gallery/index.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Findings, Settings } from '../shared/experiment.ts';
import { eachCase } from '../shared/measures.ts';
import { compare, findingsOf, type Printed } from './comparison.ts';
import { infinityNorm } from './errors.ts';

/** A stream of seeds, so that neighbouring seeds of an experiment share no problems. */
export function seedsFrom(seed: number): () => number {
  const random = seededRandom(seed);
  return () => Math.floor(random.uniform() * 2 ** 31);
}

/** A problem of the gallery, with its low-rank part scaled so that ‖A‖∞ is `norm`, or as near as U allows. */
function withInfinityNorm(example: string, size: number, rank: number, norm: number, seed: number): Problem {
  const build = (scale: number): Problem => buildExample(example, size, seed, { rank, norm: scale });
  const once = denseMatrix(build(1));
  const part = difference(denseMatrix(build(2)), once).data;
  let [low, high] = [0.1, norm * size];
  for (let halving = 0; halving < 14; halving++) {
    const scale = Math.sqrt(low * high);
    if (infinityNorm({ ...once, data: once.data.map((x, i) => x + (scale - 1) * part[i]) }) < norm) low = scale;
    else high = scale;
  }
  return build(high);
}

export type RandomRow = [size: number, rank: number, ...Printed];

const fullRuns = (size: number): number => (size <= 50 ? 50 : size <= 200 ? 10 : 1);

/** One of Tables 4 to 6. A quick run has one matrix for each row of order 50 and rank up to 5. */
export function randomTable(
  title: string,
  example: string,
  rows: RandomRow[],
  settings: Settings,
  onProgress: (share: number) => void,
): Findings {
  const quick = settings.size === 'quick';
  const nextSeed = seedsFrom(settings.seed);
  const chosen = rows.filter(([size, rank]) => !quick || (size <= 50 && rank <= 5));
  const compared = eachCase(chosen, onProgress, ([size, rank, ...printed]) =>
    compare(
      printed[0] < 1e4 ? 'Small norm' : 'Large norm',
      quick ? 1 : fullRuns(size),
      () => withInfinityNorm(example, size, rank, printed[0], nextSeed()),
      printed,
    ),
  );
  return findingsOf(title, compared);
}
