import type { Complex } from '../../core/numeric/complex.ts';
import { coefficientError } from '../../core/problems/backward-error/coefficient-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { solve } from '../../core/results/api.ts';
import type { Experiment } from '../shared/experiment.ts';
import { agreementOf, eachCase } from '../shared/measures.ts';
import { againstPrinted, errorCell, figure, PAPER, stability } from './comparison.ts';
import { convergedValues, errorsOf } from './errors.ts';
import { testPolynomial } from './test-suite.ts';

/** Number, degree, norm, bwerr(A), and bwerr(p) for LFR, AMVW and LAPACK. */
const PRINTED = [
  [1, 10, 1.93e7, 1.68e-15, 6.31e-15, 5.12e-15, 4.11e-16],
  [1, 15, 9.62e12, 1e-15, 8.9e-15, 3.96e-15, 1.33e-15],
  [1, 20, 2.28e19, 2.03e-15, 5.28e-14, 1.04e-14, 4.47e-15],
  [2, 20, 669, 1.55e-15, 1.36e-14, 8.21e-16, 1.09e-15],
  [3, 20, 10.3, 3.58e-15, 8.08e-15, 2.23e-15, 1.24e-15],
  [4, 20, 1.93e14, 1.55e-15, 4.98e-14, 2.7e-15, 4.44e-16],
  [5, 20, 1.33e18, 1.44e-15, 4.41e-14, 2.72e-14, 4.38e-15],
  [6, 20, 20.2, 1.63e-15, 1.7e-14, 1.54e-15, 2.52e-15],
  [7, 20, 6.32, 3.41e-15, 1.81e-14, 2e-15, 2.85e-15],
  [8, 20, 6.76e4, 1.86e-15, 2.5e-14, 2.17e-15, 4.56e-15],
  [9, 40, 6.71, 7.98e-15, 1.87e-13, 9.95e-17, 3.52e13],
  [10, 40, 11.4, 5e-15, 3.1e-14, 4.99e-15, 6.11e-15],
  [10, 20, 7.99, 2.89e-15, 1.27e-14, 2.94e-15, 4.85e-15],
  [11, 31, 2.83e3, 1.91e-15, 4.64e-13, 4.89e-15, 1.03e-14],
];

function measure([number, size, norm, backward, lfr, amvw, dense]: number[]) {
  const { label, coefficients } = testPolynomial(number, size);
  const problem: Problem = { kind: 'polynomial', coefficients };
  const errors = errorsOf(problem);
  const errorOf = (roots?: Complex[]): number =>
    roots?.length === size ? coefficientError(coefficients, roots) : Number.POSITIVE_INFINITY;
  return {
    ...errors,
    label,
    size,
    // Beside the coefficients, Â has n entries of modulus one; the leading 1 stands for one of them.
    norm: Math.hypot(...coefficients, Math.sqrt(size - 1)),
    lfr: errorOf(errors.eigenvalues),
    amvw: errorOf(convergedValues(solve(problem, { method: 'amvw', balance: false }))),
    dense: errorOf(convergedValues(solve(problem, { method: 'hessenberg-qr' }))),
    printed: { norm, backward, lfr, amvw, dense },
  };
}

const COLUMNS = [
  ['norm', '‖Â‖F', 'Printed norm'],
  ['backward', 'bwerr(A)', 'Printed bwerr(A)'],
  ['lfr', 'bwerr(p)', 'Printed bwerr(p)'],
  ['amvw', 'AMVW bwerr(p)', 'Printed AMVW'],
  ['dense', 'Dense QR bwerr(p)', 'Printed ZHSEQR'],
] as const;

export const scalarPolynomials: Experiment = {
  id: 'lfr-polynomials',
  title: 'Table 2: scalar polynomials',
  paper: PAPER,
  summary:
    'The quick and the full run both have all 14 rows. They give the backward error on the matrix, (6.14), and on the coefficients, (6.15). LFR and AMVW run unbalanced; our balanced dense QR stands beside ZHSEQR, and BEGG is left out. The column printed as ‖A‖∞ is compared with the Frobenius norm of Â. Polynomials 4, 5, 10 and 11 are read so as to have the printed degrees and norms, which the formulas of Table 1 do not give. The 3.52e13 of no. 9 is as printed, and presumably means 3.52e−13.',
  run(_settings, onProgress) {
    const rows = eachCase(PRINTED, onProgress, measure);
    const gaps = rows.map(({ norm, printed }) => Math.abs(norm / printed.norm - 1));
    const pairs = (key: 'backward' | 'lfr'): [number, number][] => rows.map((row) => [row[key], row.printed[key]]);
    return {
      tables: [
        {
          title: 'Table 2',
          columns: ['Polynomial', 'n', ...COLUMNS.flatMap(([, ...headers]) => headers), 'Schur error'],
          rows: rows.map((row) => [
            row.label,
            row.size,
            ...COLUMNS.flatMap(([key]) => [errorCell(row[key]), row.printed[key]]),
            errorCell(row.schur),
          ]),
        },
      ],
      verdicts: [
        stability('The method is backward stable on companion matrices.', rows),
        againstPrinted('The backward errors on the matrix are as small as printed.', pairs('backward'), 10),
        againstPrinted('The errors in the coefficients are as small as printed.', pairs('lfr'), 10),
        {
          claim: 'The test matrices have the printed norms.',
          measured: `Taken as Frobenius norms of Â, they are at most ${figure(100 * Math.max(...gaps))}% from ours.`,
          agreement: agreementOf(gaps.map((gap) => gap < 0.01)),
        },
      ],
    };
  },
};
