import type { Experiment } from '../shared/experiment.ts';
import { PAPER } from './comparison.ts';
import { type RandomRow, randomTable } from './random-problems.ts';

const PRINTED: RandomRow[] = [
  [50, 2, 24.6, 3.63e-15, 1.1e-14],
  [50, 2, 1.42e6, 2.65e-12, 9.37e-15],
  [50, 5, 23.4, 2.26e-15, 8.11e-15],
  [50, 5, 2.23e6, 7.73e-12, 8.31e-15],
  [50, 10, 27.5, 1.78e-15, 9.25e-15],
  [50, 10, 3.16e6, 1.08e-11, 7.78e-15],
  [100, 5, 1.02e6, 7.05e-13, 9.88e-15],
  [200, 5, 1.96e6, 2.62e-13, 1.93e-14],
  [400, 5, 3.9e6, 1.44e-13, 3.19e-14],
  [750, 5, 7.09e6, 5.59e-13, 5.3e-14],
  [1000, 5, 9.57e7, 8.49e-11, 7.53e-14],
];

export const matrixPolynomials: Experiment = {
  id: 'lfr-matrix-polynomials',
  title: 'Table 4: random matrix polynomials',
  paper: PAPER,
  summary:
    'Monic, of degree n/k, with complex normal coefficients scaled to the printed norm. Forward errors are against balanced dense QR, and include its own. A full run averages 50 problems at n = 50 and 10 up to n = 200, and is cut to one from n = 400 on. The row with n = 750 has degree 150, where 130 is printed.',
  run: (settings, onProgress) => randomTable('Table 4', 'block-companion', PRINTED, settings, onProgress),
};
