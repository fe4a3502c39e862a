import { refineRoots } from '../../core/numeric/refine-roots.ts';
import { listOf } from '../../core/problems/gallery/example.ts';
import { reversedWilkinson, wilkinson } from '../../core/problems/gallery/test-polynomials.ts';
import { solve } from '../../core/results/api.ts';
import type { Experiment } from '../shared/experiment.ts';
import { agreementOf, eachCase } from '../shared/measures.ts';
import { figure, outcomeOf } from '../shared/outcome.ts';
import { PAPER, rootError, SMALLEST_FIRST } from './paper.ts';

const FIRST = { name: '1. Wilkinson', build: wilkinson, root: (k: number) => k + 1 };
const SECOND = { name: '2. Reversed Wilkinson', build: reversedWilkinson, root: (k: number) => 1 / (k + 1) };

const FAILS = 'did not converge';
const CONVERGES = 'converged';

/** `printed` is the outcome that the paper's text reports. */
const CASES: (typeof FIRST & { degree: number; startShift: number; printed?: string })[] = [
  { ...FIRST, degree: 10, startShift: 0 },
  { ...FIRST, degree: 10, startShift: 12 },
  { ...FIRST, degree: 20, startShift: 0, printed: FAILS },
  { ...FIRST, degree: 20, startShift: 22, printed: CONVERGES },
  { ...SECOND, degree: 10, startShift: 0 },
  { ...SECOND, degree: 20, startShift: 0 },
];

export const wilkinsonTests: Experiment = {
  id: 'companion-wilkinson',
  title: 'Tests 1 and 2: Wilkinson’s polynomials',
  paper: PAPER,
  summary:
    'The quick and the full run both find the roots k and 1/k, at degrees 10 and 20. Beside each error stands the one that rounding the coefficients causes alone, from Aberth’s iteration in double-double. The outcomes are compared with the paper’s text; its Tables 5.1 and 5.2 are not reproduced. Shifting starts once the last diagonal entry moves by under 1%, since the paper’s absolute 1/10 breaks the run at degree 10.',
  run(_settings, onProgress) {
    const runs = eachCase(CASES, onProgress, (item) => {
      const coefficients = item.build(item.degree);
      const roots = listOf(item.degree, item.root);
      const result = solve({ kind: 'polynomial', coefficients }, { ...SMALLEST_FIRST, startShift: item.startShift });
      const floor = rootError(refineRoots(coefficients, [])?.roots ?? [], roots);
      return { ...item, result, floor, error: rootError(result.eigenvalues, roots) };
    });
    return {
      tables: [
        {
          title: 'Largest relative error in a root',
          columns: [
            'Test',
            'Degree',
            'First shift',
            'Roots found',
            'Sweeps',
            'Error',
            'Error from rounding',
            'Outcome',
            'Printed outcome',
            'Remark',
          ],
          rows: runs.map(({ name, degree, startShift, result, error, floor, printed }) => [
            name,
            degree,
            startShift,
            result.eigenvalues.length,
            result.sweeps,
            error,
            floor,
            outcomeOf(result),
            printed,
            result.message,
          ]),
        },
      ],
      verdicts: runs
        .filter(({ printed }) => printed)
        .map(({ degree, startShift, printed, result, error }) => ({
          claim: `On Wilkinson’s polynomial of degree ${degree}, the run from the shift ${startShift} ${printed}.`,
          measured: `It ${outcomeOf(result)} after ${result.sweeps} sweeps, with ${result.eigenvalues.length} of ${degree} roots${error === undefined ? '' : ` and error ${figure(error)}`}.`,
          agreement: agreementOf([(result.status === 'converged') === (printed === CONVERGES)]),
        })),
    };
  },
};
