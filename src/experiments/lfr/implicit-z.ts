import type { Experiment } from '../shared/experiment.ts';
import { eachCase } from '../shared/measures.ts';
import { PAPER } from './comparison.ts';
import { growthTable, growthVerdict, ladder } from './error-growth.ts';
import { errorsOf } from './errors.ts';
import { seedsFrom } from './random-problems.ts';

export const implicitZ: Experiment = {
  id: 'lfr-implicit-z',
  title: 'Figure 2: Z explicit and implicit',
  paper: PAPER,
  summary:
    'Random 5 × 5 matrix polynomials with norms from 1 to 1e9, each solved with Z updated at every step and with Z recovered at the end: 1,000 of degree 10, or in a quick run 8 of degree 3. The paper traces the loss with an implicit Z to what the Hessenberg reduction leaves below the subdiagonal. Our reduction is by turnovers, and leaves nothing there.',
  run({ size, seed }, onProgress) {
    const [order, count] = size === 'quick' ? [15, 8] : [50, 1000];
    const runs = eachCase(ladder('block-companion', order, count, 9, seedsFrom(seed)), onProgress, (build) => {
      const problem = build();
      return [errorsOf(problem, 'explicit'), errorsOf(problem, 'implicit')];
    });
    const [explicit, implicit] = [0, 1].map((k) => runs.map((pair) => pair[k]));
    return {
      tables: [
        growthTable(
          `Matrix polynomials, n = ${order}`,
          explicit.map(({ norm }) => norm),
          {
            'Z explicit': explicit.map(({ backward }) => backward),
            'Z implicit': implicit.map(({ backward }) => backward),
            'Schur error': explicit.map(({ schur }) => schur),
          },
        ),
      ],
      verdicts: [
        growthVerdict('With Z explicit, the backward error grows as ‖A‖.', explicit, 1),
        growthVerdict('With Z implicit, the backward error grows as ‖A‖².', implicit, 2),
      ],
    };
  },
};
