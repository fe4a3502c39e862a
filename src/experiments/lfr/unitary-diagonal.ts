import type { Experiment } from '../shared/experiment.ts';
import { PAPER } from './comparison.ts';
import { type RandomRow, randomTable } from './random-problems.ts';

const PRINTED: RandomRow[] = [
  [50, 1, 34.6, 2.66e-16, 2.78e-15],
  [50, 1, 3.34e6, 3.11e-17, 2.32e-15],
  [50, 2, 59.6, 1.57e-16, 2.78e-15],
  [50, 2, 5.86e6, 8.83e-14, 2.63e-15],
  [50, 25, 637, 7.22e-17, 2.58e-15],
  [50, 25, 6.36e7, 8.63e-13, 2.21e-15],
];

export const unitaryDiagonal: Experiment = {
  id: 'lfr-unitary-diagonal',
  title: 'Table 6: unitary diagonal plus low rank',
  paper: PAPER,
  summary:
    'Random phases, with complex normal X and Y scaled to the printed norm. Forward errors are against balanced dense QR, and include its own. A full run averages 50 matrices, as the paper does.',
  run: (settings, onProgress) =>
    randomTable('Table 6', 'unitary-diagonal-plus-low-rank', PRINTED, settings, onProgress),
};
