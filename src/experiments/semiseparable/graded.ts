import { formatReal } from '../../core/numeric/format.ts';
import { entry } from '../../core/numeric/matrix.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { listOf, matrixOf } from '../../core/problems/gallery/example.ts';
import { buildExample } from '../../core/problems/gallery/index.ts';
import type { Experiment } from '../shared/experiment.ts';
import { agreementOf, eachCase } from '../shared/measures.ts';
import { exactEigenvalues } from './exact-bisection.ts';
import { descending, PAPER, solveFully } from './spectra.ts';

const METHODS = ['semiseparable-qr', 'semiseparable-qh', 'tridiagonal-qr'] as const;
const ERRORS = ['Error, semiseparable QR', 'Error, semiseparable QH', 'Error, tridiagonal QR'];
const SIX_DIGITS = 1e-6;
/** The paper's order of the rows comes first. */
const ORDERS = ['123', '132', '213', '231', '312', '321'];

/** With the results that section 6.4 prints, by falling modulus. */
const MATRICES = [
  { name: 'p = 0.1', example: 'graded', printed: [1e40, 9.9e19, 9.81818e-1], eig: [1e40, -3.85544e23, 9.90002e-1] },
  {
    name: 'p = 1 − 1e−6',
    example: 'graded-near-singular',
    printed: [1e40, 1.999999000102929e14, 1.499999749837038e-6],
    eig: [],
  },
];

function measure(example: string) {
  const matrix = denseMatrix(buildExample(example));
  const rows = listOf(3, (i) => listOf(3, (j) => entry(matrix, i, j)[0]));
  const exact = exactEigenvalues(rows);
  const runs = ORDERS.map((order) => {
    const problem = matrixOf(3, (i, j) => rows[Number(order[i]) - 1][Number(order[j]) - 1]);
    const found = METHODS.map((method) => descending(solveFully(problem, { method })));
    const errors = found.map((values) => values.map((value, k) => Math.abs(value - exact[k]) / exact[k]));
    return { order, found, errors, worst: errors.map((each) => Math.max(...each)) };
  });
  return { exact, runs };
}

export const graded: Experiment = {
  id: 'semiseparable-graded',
  title: 'Graded 3 × 3 matrices',
  paper: PAPER,
  summary:
    'Section 6.4: D P D with D = diag(1e20, 1e10, 1), where P has a unit diagonal and p elsewhere. The second matrix ' +
    'follows the paper’s formula; its display shortens 9.99999 to 9.99. The reference is bisection in exact arithmetic. ' +
    'We add the other orders of the rows and columns, to see whether the accuracy depends on them. The quick and the full run are the same.',
  run(_settings, onProgress) {
    const cases = eachCase(MATRICES, onProgress, (matrix) => ({ ...matrix, ...measure(matrix.example) }));
    const [semiseparable, , tridiagonal] = METHODS.map((_, m) => cases.map(({ runs }) => runs[0].worst[m]));
    const listed = (errors: number[]): string => errors.map((error) => formatReal(error, 2)).join(' and ');
    const allRuns = cases.flatMap(({ runs }) => runs);
    const kept = (m: number): number => allRuns.filter(({ worst }) => worst[m] < SIX_DIGITS).length;
    return {
      tables: [
        {
          title: 'Eigenvalues and relative errors',
          columns: [
            'Matrix',
            'Exact',
            'Semiseparable QR',
            'Printed, semiseparable QR',
            'Printed, MATLAB’s eig',
            ...ERRORS,
          ],
          rows: cases.flatMap(({ name, exact, printed, eig, runs: [{ found, errors }] }) =>
            exact.map((value, k) => [name, value, found[0][k], printed[k], eig[k], ...errors.map((each) => each[k])]),
          ),
        },
        {
          title: 'Largest relative error in each order of the rows',
          columns: ['Matrix', 'Rows', ...ERRORS],
          rows: cases.flatMap(({ name, runs }) =>
            runs.map(({ order, worst }) => [name, [...order].join(', '), ...worst]),
          ),
        },
      ],
      verdicts: [
        {
          claim: 'Semiseparable QR finds every eigenvalue of both matrices to six digits.',
          measured: `The largest relative errors are ${listed(semiseparable)}. Over all orders of the rows, six digits are kept in ${kept(0)} of ${allRuns.length} cases.`,
          agreement: agreementOf(semiseparable.map((error) => error < SIX_DIGITS)),
        },
        {
          claim: 'The traditional QR algorithm, as in MATLAB’s eig, fails on both.',
          measured: `Our tridiagonal QR, which is not MATLAB’s, has errors of ${listed(tridiagonal)}. Over all orders of the rows it keeps six digits in ${kept(2)} of ${allRuns.length} cases.`,
          agreement: agreementOf(tridiagonal.map((error) => error >= SIX_DIGITS)),
        },
      ],
    };
  },
};
