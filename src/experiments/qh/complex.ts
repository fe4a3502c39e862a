import { backwardError } from '../../core/analysis/backward-error.ts';
import { cheapestAssignment } from '../../core/numeric/assignment.ts';
import { distance } from '../../core/numeric/complex.ts';
import { decompose } from '../../core/run/decomposition.ts';
import { Driver } from '../../core/run/driver.ts';
import type { Result } from '../../core/run/result.ts';
import type { Experiment } from '../shared/experiment.ts';
import { eachCase } from '../shared/measures.ts';
import {
  accuracyTable,
  compare,
  costVerdicts,
  type Design,
  PAPER,
  ratiosOf,
  ratioVerdict,
  sampleProblem,
  workTable,
} from './comparison.ts';

/** "Much fewer" is taken as a saving of a fifth or more. */
const MUCH_FEWER = 0.8;
const BACKWARD = ['Backward error, QR', 'Backward error, QH'];

/** ‖Λ − Λ̃‖₂ / ‖Λ‖₂, with the eigenvalues paired so that it is least. */
function relativeError({ eigenvalues: found }: Result, { eigenvalues: exact }: Result): number {
  const partners = cheapestAssignment(found.length, exact.length, (i, j) => distance(found[i], exact[j]) ** 2);
  return Math.hypot(...found.map((value, k) => distance(value, exact[partners[k]]))) / Math.hypot(...exact.flat());
}

export const complex: Experiment = {
  id: 'qh-complex',
  title: 'QH against QR: complex Hessenberg-like matrices',
  paper: PAPER,
  summary:
    'Section 7.2, Figures 7.3 and 7.4: error, sweeps and time, as means over three matrices of each order. The paper goes ' +
    'from 100 to 700 in steps of 50 with a cut-off of 1e−14; we take steps of 100 (quick: 10 to 40) and deflate at ' +
    '2.2e−16. It gives plots only, and does not say how its matrices were drawn; ours have normal generators and normal ' +
    'entries above the diagonal. Their eigenvalues grow very ill conditioned with n, so the distance from those of ' +
    'Hessenberg QR says little about either method, and accuracy is judged by the backward error.',
  run({ size, seed }, onProgress) {
    const design: Design = {
      example: 'hessenberg-like',
      sizes: size === 'quick' ? [10, 20, 30, 40] : [100, 200, 300, 400, 500, 600, 700],
      samples: 3,
      seed,
      qr: { method: 'qr-wedge', balance: false },
      qh: { method: 'qh', balance: false },
      reference: 'hessenberg-qr',
      error: relativeError,
    };
    const comparisons = compare(design, (share) => onProgress(share / 2));
    const rows = eachCase(
      design.sizes,
      (share) => onProgress((1 + share) / 2),
      (order) => {
        const problem = sampleProblem(design, order, 0);
        return [
          order,
          ...[design.qr, design.qh].map((options) => backwardError(decompose(new Driver(problem, options)))),
        ];
      },
    );
    const sweeps = ratiosOf(comparisons, 'sweeps');
    return {
      tables: [
        accuracyTable(comparisons),
        {
          title: 'Backward error on the first matrix of each order',
          columns: ['n', ...BACKWARD],
          rows,
          plots: [{ x: 'n', y: BACKWARD, yLabel: 'Backward error', yScale: 'log' }],
        },
        workTable(comparisons),
      ],
      verdicts: [
        ratioVerdict(
          'QH is more accurate than QR.',
          'Backward error',
          rows.map(([, qr, qh]) => qh / qr),
          1,
        ),
        ratioVerdict('QH needs far fewer sweeps than QR.', 'Sweeps', sweeps, MUCH_FEWER),
        ...costVerdicts(comparisons, size),
      ],
    };
  },
};
