import { formatReal } from '../../core/numeric/format.ts';
import { frobeniusNorm, fromRows } from '../../core/numeric/matrix.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { listOf } from '../../core/problems/gallery/example.ts';
import { residuals } from '../../core/results/matrix-vectors.ts';
import type { Experiment, Plot, Verdict } from '../shared/experiment.ts';
import { agreementOf, eachCase, mean } from '../shared/measures.ts';
import { largestError, PAPER, solveFully, withEigenvalues } from './spectra.ts';

const CRITERIA = ['normal', 'aggressive'] as const;
const MEASURES: [label: string, scale: Plot['yScale']][] = [
  ['Eigenvalue error', 'log'],
  ['Residual', 'log'],
  ['Sweeps per eigenvalue', 'linear'],
];
/** "Almost as good" is taken as the loss of one digit at most. */
const ALMOST = 10;
const CLUSTER = 20;

const headers = (label: string): string[] => CRITERIA.map((criterion) => `${label}, ${criterion}`);
const COLUMNS = MEASURES.flatMap(([label]) => headers(label));

/** The figures under `COLUMNS`, for a matrix with these eigenvalues, largest first. */
function bothCriteria(exact: number[], seed: number): number[] {
  const problem = withEigenvalues(exact, seed);
  const matrix = denseMatrix(problem);
  const results = CRITERIA.map((deflation) =>
    solveFully(problem, { method: 'semiseparable-qr', deflation, vectors: true }),
  );
  return [
    ...results.map((result) => largestError(result, exact)),
    ...results.map(
      ({ eigenvalues, eigenvectors = [] }) =>
        frobeniusNorm(matrix) * Math.max(...residuals(matrix, eigenvalues, fromRows(eigenvectors))),
    ),
    ...results.map(({ sweeps }) => sweeps / exact.length),
  ];
}

/** The aggressive criterion's figure over the normal one's, in each row. */
function ratiosOf(rows: number[][], label: string): number[] {
  const [normal, aggressive] = headers(label).map((header) => 1 + COLUMNS.indexOf(header));
  return rows.map((row) => row[aggressive] / row[normal]);
}

function verdictOn(rows: number[][], label: string, remark: string): Verdict {
  const ratios = ratiosOf(rows, label);
  return {
    claim: `Aggressive deflation is almost as good as normal deflation: ${label.toLowerCase()}s.`,
    measured: `With equal spacing, the ratio of aggressive to normal is at most ${formatReal(Math.max(...ratios), 3)}; up to ${ALMOST} counts as agreement. ${remark}`,
    agreement: agreementOf(ratios.map((ratio) => ratio <= ALMOST)),
  };
}

export const deflation: Experiment = {
  id: 'semiseparable-deflation',
  title: 'Aggressive against normal deflation',
  paper: PAPER,
  summary:
    'Section 6.5, Figure 7: semiseparable QR with cut-offs of 1.5e−8 and 2.2e−16, on matrices with equally spaced ' +
    'eigenvalues in [0, 1]. The orders, 50 to 400 (quick: 20 to 60), and the random eigenvectors are our choice. Errors and ' +
    'residuals ‖Ax − λx‖₂ are absolute, and the largest for each matrix. We add clusters of 20 eigenvalues just below 1.',
  run({ size, seed }, onProgress) {
    const orders = size === 'quick' ? [20, 40, 60] : listOf(8, (k) => 50 * (k + 1));
    const spaced = eachCase(
      orders,
      (share) => onProgress(0.9 * share),
      (order) => [
        order,
        ...bothCriteria(
          listOf(order, (k) => 1 - k / (order - 1)),
          seed,
        ),
      ],
    );
    const clustered = eachCase(
      [1e-3, 1e-5, 1e-7, 1e-9, 1e-11],
      (share) => onProgress(0.9 + 0.1 * share),
      (gap) => [
        gap,
        ...bothCriteria(
          listOf(CLUSTER, (k) => 1 - k * gap),
          seed,
        ),
      ],
    );
    const saving = Math.round(100 * (1 - mean(ratiosOf(spaced, 'Sweeps per eigenvalue'))));
    const worst = formatReal(Math.max(...ratiosOf(clustered, 'Eigenvalue error')), 2);
    return {
      tables: [
        {
          title: 'Equally spaced eigenvalues',
          columns: ['n', ...COLUMNS],
          rows: spaced,
          plots: MEASURES.map(([label, yScale]) => ({ x: 'n', y: headers(label), yLabel: label, yScale })),
        },
        {
          title: 'Clustered eigenvalues (not in the paper)',
          columns: ['Spacing', ...COLUMNS],
          rows: clustered,
          plots: [
            { x: 'Spacing', y: headers('Eigenvalue error'), yLabel: 'Eigenvalue error', xScale: 'log', yScale: 'log' },
          ],
        },
      ],
      verdicts: [
        verdictOn(spaced, 'Residual', `It saves ${saving}% of the sweeps.`),
        verdictOn(spaced, 'Eigenvalue error', `On the clusters it reaches ${worst}.`),
      ],
    };
  },
};
