import { solve } from '../../core/results/api.ts';
import type { Experiment } from '../shared/experiment.ts';
import { agreementOf, eachCase } from '../shared/measures.ts';
import { bearsOut, figure, outcomeOf } from '../shared/outcome.ts';
import { componentwiseErrors } from './componentwise-error.ts';
import { DEGREE, EIGHT_POLYNOMIALS, PAPER } from './paper.ts';

export const coefficients: Experiment = {
  id: 'block-companion-table-2',
  title: 'Table 2: eight polynomials at their best β',
  paper: PAPER,
  summary:
    'The computed roots are multiplied out in 400-bit arithmetic and compared with each coefficient. The quick and the full run both have the paper’s size. It prints only powers of ten, so an error up to ten times the printed one counts as agreement. Unlike the paper’s, our solver skips a restoration that would damage R, and the row then says so.',
  run(_settings, onProgress) {
    const runs = eachCase(EIGHT_POLYNOMIALS, onProgress, (item) => {
      const monic = item.build(DEGREE);
      const result = solve(
        { kind: 'polynomial', coefficients: monic },
        { method: 'givens-weight', scaleExponent: item.exponent },
      );
      const errors = componentwiseErrors(monic, result.eigenvalues);
      return { ...item, result, errors, error: errors && Math.max(...errors) };
    });
    return {
      tables: [
        {
          title: 'Largest relative error in a coefficient',
          columns: ['Polynomial', 'log₂ β', 'Error', 'Printed error', 'Sweeps per root', 'Outcome', 'Remark'],
          rows: runs.map(({ name, exponent, error, printed, result }) => [
            name,
            exponent,
            error,
            printed,
            result.sweeps / DEGREE,
            outcomeOf(result),
            result.message ?? result.remark,
          ]),
        },
        {
          title: 'Relative error in each coefficient',
          columns: ['Polynomial', 'Power of z', 'Error'],
          rows: runs.flatMap(({ name, errors = [] }) => errors.toReversed().map((error, k) => [name, k, error])),
          plots: [{ x: 'Power of z', y: ['Error'], yLabel: 'Relative error', yScale: 'log', facet: 'Polynomial' }],
        },
      ],
      verdicts: runs.map(({ name, error, printed, result }) => ({
        claim: `${name}: the error is of the order of ${figure(printed)}.`,
        measured: `The run ${outcomeOf(result)}, with error ${figure(error)}.`,
        agreement: agreementOf([result.status === 'converged' && bearsOut(error, printed)]),
      })),
    };
  },
};
