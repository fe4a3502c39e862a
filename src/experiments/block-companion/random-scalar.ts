import type { Experiment } from '../shared/experiment.ts';
import { eachCase } from '../shared/measures.ts';
import { PAPER } from './paper.ts';
import { averages, errorVerdict, restoringVerdict, sweepsVerdict } from './samples.ts';

/** Table 4: N, the coefficient error and the eigenvalue error. */
const PRINTED = [
  [25, 2.141e-14, 4.276e-15],
  [50, 4.4378e-14, 4.65e-15],
  [100, 1.734e-13, 1.106e-14],
  [200, 5.689e-13, 3.774e-14],
  [400, 3.636e-12, 1.468e-13],
  [800, 2.97e-11, 4.262e-13],
  [1600, 2.022e-10, 3.329e-12],
];

const ERRORS = ['Coefficient error', 'Printed coefficient error', 'Eigenvalue error', 'Printed eigenvalue error'];

export const randomScalar: Experiment = {
  id: 'block-companion-table-4',
  title: 'Table 4: random polynomials',
  paper: PAPER,
  summary:
    'Monic polynomials with complex normal coefficients (the paper names no distribution), at β = 1. The full run has all the degrees up to 1600, but cuts the five samples to one above degree 200; the quick one has one sample each at 25 and 50. The reference is Aberth’s iteration in double-double, where the paper has eig.',
  run(settings, onProgress) {
    const cases = settings.size === 'quick' ? PRINTED.slice(0, 2) : PRINTED;
    const rows = eachCase(cases, onProgress, ([order, backward, forward]) => ({
      order,
      backward,
      forward,
      percent: 81,
      ...averages(order, 1, settings),
    }));
    return {
      tables: [
        {
          title: 'Largest errors, averaged over the samples',
          columns: ['N', 'Samples', ...ERRORS, 'Restoring, %', 'Printed restoring, %', 'Sweeps per root', 'Outcome'],
          rows: rows.map((row) => [
            row.order,
            row.samples,
            row.coefficientError,
            row.backward,
            row.eigenvalueError,
            row.forward,
            row.restoringPercent,
            row.percent,
            row.sweepsPerEigenvalue,
            row.outcome,
          ]),
          plots: [{ x: 'N', y: ERRORS, yLabel: 'Error', xScale: 'log', yScale: 'log' }],
        },
      ],
      verdicts: [
        errorVerdict(
          'The coefficient error rises from 2e-14 at degree 25 to 2e-10 at 1600.',
          rows.map((row) => [row.coefficientError, row.backward]),
        ),
        errorVerdict(
          'The eigenvalue error rises from 4e-15 at degree 25 to 3e-12 at 1600.',
          rows.map((row) => [row.eigenvalueError, row.forward]),
        ),
        sweepsVerdict('A root takes two to three sweeps.', rows),
        restoringVerdict('Restoration takes 81% of the time.', rows),
      ],
    };
  },
};
