import type { Experiment } from '../shared/experiment.ts';
import { eachCase } from '../shared/measures.ts';
import { PAPER, stability } from './comparison.ts';
import { growthTable, growthVerdict, ladder } from './error-growth.ts';
import { errorsOf } from './errors.ts';
import { seedsFrom } from './random-problems.ts';

const FAMILIES = [
  { name: 'Unitary plus rank 5', example: 'unitary-plus-low-rank', size: 50, count: 1000 },
  { name: 'Unitary diagonal plus rank 5', example: 'unitary-diagonal-plus-low-rank', size: 100, count: 250 },
];

export const errorAgainstNorm: Experiment = {
  id: 'lfr-norm',
  title: 'Figure 1: backward error against the norm',
  paper: PAPER,
  summary:
    'The absolute backward error for low-rank parts of norm 1 to 1e13. A full run has 1,000 matrices with a full U of order 50, and 250 (cut from 1,000) with a diagonal U of order 100. A quick run has 8 of each, of order 15.',
  run(settings, onProgress) {
    const quick = settings.size === 'quick';
    const nextSeed = seedsFrom(settings.seed);
    const families = FAMILIES.map((family, k) => {
      const size = quick ? 15 : family.size;
      const runs = eachCase(
        ladder(family.example, size, quick ? 8 : family.count, 13, nextSeed),
        (share) => onProgress((k + share) / FAMILIES.length),
        (build) => ({ ...errorsOf(build()), size }),
      );
      return { name: `${family.name}, n = ${size}`, runs };
    });
    return {
      tables: families.map(({ name, runs }) =>
        growthTable(
          name,
          runs.map(({ norm }) => norm),
          {
            'Backward error': runs.map(({ backward }) => backward),
            'Schur error': runs.map(({ schur }) => schur),
          },
        ),
      ),
      verdicts: [
        ...families.map(({ name, runs }) => growthVerdict(`${name}: the backward error grows as ‖A‖.`, runs, 1)),
        stability(
          'The method is backward stable at every norm.',
          families.flatMap(({ runs }) => runs),
        ),
      ],
    };
  },
};
