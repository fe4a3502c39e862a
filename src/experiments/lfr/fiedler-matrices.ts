import { fiedler } from '../../core/problems/gallery/fiedler.ts';
import type { Experiment } from '../shared/experiment.ts';
import { eachCase } from '../shared/measures.ts';
import { type Comparison, findingsOf, PAPER, type Printed } from './comparison.ts';
import { errorsOf, forwardError, referenceFor } from './errors.ts';
import { testPolynomial } from './test-suite.ts';

type Row = [number: number, degree: number, ...Printed];

const PRINTED: Row[] = [
  [1, 20, 2.3e19, 0.717, 2.88e-15],
  [2, 20, 948, 0.28, 3.68e-15],
  [3, 20, 15.2, 0.245, 4.39e-15],
  [4, 20, 2.67e14, 0.077, 5.71e-15],
  [5, 20, 1.66e18, 0.0702, 2.17e-15],
  [6, 30, 105, 0.308, 1.31e-14],
  [7, 20, 5.18, 1.97e-15, 7.31e-15],
  [8, 20, 7.1e4, 7.03e-11, 5.16e-15],
  [9, 40, 4.04, 1.28e-3, 1.02e-14],
  [10, 30, 10.6, 3.51e-15, 1.08e-14],
  [11, 29, 4, 3.03e-15, 1.88e-14],
];

function measure([number, size, ...printed]: Row): Comparison {
  const { label, coefficients } = testPolynomial(number, size);
  const errors = errorsOf(fiedler(coefficients.slice(1)));
  const forward = forwardError(errors.eigenvalues, referenceFor({ kind: 'polynomial', coefficients }));
  return { ...errors, label, size, rank: Math.ceil(size / 2), runs: 1, forward, printed };
}

export const fiedlerMatrices: Experiment = {
  id: 'lfr-fiedler',
  title: 'Table 7: Fiedler pentadiagonal matrices',
  paper: PAPER,
  summary:
    'The polynomials of Table 2 as pentadiagonal matrices, with k = ⌈n/2⌉ throughout; the paper has k = 3 for no. 9. Forward errors are against the roots of the rounded coefficients, from Aberth’s iteration in double-double. No. 11 is made monic, as in Table 2, and so has a far larger norm than is printed here. A quick run has the rows of degree 20.',
  run({ size }, onProgress) {
    const rows = PRINTED.filter(([, degree]) => size === 'full' || degree <= 20);
    return findingsOf('Table 7', eachCase(rows, onProgress, measure));
  },
};
