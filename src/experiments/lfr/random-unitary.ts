import type { Experiment } from '../shared/experiment.ts';
import { PAPER } from './comparison.ts';
import { type RandomRow, randomTable } from './random-problems.ts';

const PRINTED: RandomRow[] = [
  [50, 1, 7.14, 7.33e-15, 9.45e-15],
  [50, 1, 9.7e4, 1.7e-16, 3.1e-15],
  [50, 2, 7.19, 7.51e-15, 9.92e-15],
  [50, 2, 9.83e4, 1.97e-16, 2.91e-15],
  [50, 25, 8.27, 5.36e-15, 1.1e-14],
  [50, 25, 9.98e4, 1.95e-16, 3.15e-15],
  [100, 1, 10, 1.46e-14, 1.79e-14],
  [100, 1, 9.85e4, 2.46e-16, 4.86e-15],
  [100, 2, 10.1, 1.52e-14, 1.89e-14],
  [100, 2, 9.91e4, 2.6e-16, 4.78e-15],
  [100, 25, 11, 1.3e-14, 2.07e-14],
  [100, 25, 9.99e4, 3.3e-16, 5.21e-15],
];

export const randomUnitary: Experiment = {
  id: 'lfr-random-unitary',
  title: 'Table 5: random unitary plus low rank',
  paper: PAPER,
  summary:
    'A full random U, with complex normal X and Y scaled to the printed norm. The paper draws its matrices in factored Hessenberg form, so their eigenvalues are conditioned differently. Forward errors are against balanced dense QR, and include its own. A full run averages 50 matrices at n = 50, and is cut to 10 at n = 100.',
  run: (settings, onProgress) => randomTable('Table 5', 'unitary-plus-low-rank', PRINTED, settings, onProgress),
};
