import type { Experiment } from '../shared/experiment.ts';
import { eachCase } from '../shared/measures.ts';
import { PAPER } from './paper.ts';
import { averages, errorVerdict, restoringVerdict, sweepsVerdict } from './samples.ts';

/** Table 5, for N = 50, 100, …, 800. */
const PRINTED = [
  { p: 2, errors: [1.511e-14, 5.734e-14, 1.698e-14, 6.698e-13, 1.769e-13], percents: [65, 67, 67, 67, 67] },
  { p: 5, errors: [2.276e-14, 6.654e-14, 1.724e-13, 5.597e-13, 1.688e-12], percents: [55, 58, 59, 59, 67] },
  { p: 10, errors: [3.95e-14, 8.472e-14, 2.451e-13, 6.58e-14, 1.587e-12], percents: [45, 51, 54, 65, 55] },
].flatMap(({ p, errors, percents }) =>
  errors.map((printed, k) => ({ p, order: 50 * 2 ** k, printed, percent: percents[k] })),
);

const ERRORS = ['Eigenvalue error', 'Printed eigenvalue error'];

export const randomBlock: Experiment = {
  id: 'block-companion-table-5',
  title: 'Table 5: random matrix polynomials',
  paper: PAPER,
  summary:
    'Monic matrix polynomials with complex normal p × p coefficients, at β = 1, against dense QR on the block companion matrix. The full run is cut at N = 400, where the paper goes on to 800, and has one sample there and five below. The quick one has one sample at N = 50.',
  run(settings, onProgress) {
    const cases = PRINTED.filter(({ order }) => order <= (settings.size === 'quick' ? 50 : 400));
    const rows = eachCase(cases, onProgress, (item) => ({ ...item, ...averages(item.order, item.p, settings) }));
    return {
      tables: [
        {
          title: 'Largest errors, averaged over the samples',
          columns: [
            'p',
            'N',
            'Samples',
            ...ERRORS,
            'Restoring, %',
            'Printed restoring, %',
            'Sweeps per eigenvalue',
            'Outcome',
          ],
          rows: rows.map((row) => [
            row.p,
            row.order,
            row.samples,
            row.eigenvalueError,
            row.printed,
            row.restoringPercent,
            row.percent,
            row.sweepsPerEigenvalue,
            row.outcome,
          ]),
          plots:
            settings.size === 'quick'
              ? []
              : [{ x: 'N', y: ERRORS, yLabel: 'Error', xScale: 'log', yScale: 'log', facet: 'p' }],
        },
      ],
      verdicts: [
        errorVerdict(
          'The eigenvalue error lies between 1e-14 and 2e-12.',
          rows.map((row) => [row.eigenvalueError, row.printed]),
        ),
        sweepsVerdict('An eigenvalue takes about 2.5 sweeps, whatever p is.', rows),
        restoringVerdict('Restoration takes 45% to 67% of the time, mostly less for a larger p.', rows),
      ],
    };
  },
};
