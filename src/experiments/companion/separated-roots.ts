import { distance } from '../../core/numeric/complex.ts';
import { powersOfHalf } from '../../core/problems/gallery/test-polynomials.ts';
import { Driver } from '../../core/run/driver.ts';
import type { Experiment } from '../shared/experiment.ts';
import { agreementOf } from '../shared/measures.ts';
import { bearsOut, figure, outcomeOf, span } from '../shared/outcome.ts';
import { PAPER, SMALLEST_FIRST } from './paper.ts';

/** The relative errors of the roots that Table 5.3 prints, smallest root first. */
const PRINTED_ERRORS = [
  4.7e-4, 2.4e-4, 7.9e-5, 3.9e-7, 6.7e-6, 2.7e-6, 8.2e-7, 2.2e-7, 5.8e-8, 1.5e-8, 3.7e-9, 9.3e-10, 2.3e-10, 5.8e-11,
  1.5e-11, 3.6e-12, 9.0e-13, 2.3e-13, 5.3e-14, 5.8e-15, 6.4e-15, 3.1e-15, 7.9e-15, 2.2e-15, 3.3e-15, 3.3e-15, 2.2e-16,
  1.3e-14, 1.4e-14, 2.5e-14, 2.6e-14, 2.1e-14, 6.9e-15, 7.5e-15, 1.9e-14, 3.2e-14, 6.8e-15, 2.4e-14, 8.0e-15, 8.0e-15,
];
const DEGREE = PRINTED_ERRORS.length;
const PRINTED_SWEEPS = [6, 4, ...Array<number>(DEGREE - 3).fill(3), 1];

export const separatedRoots: Experiment = {
  id: 'companion-table-5-3',
  title: 'Test 3, Table 5.3: the roots 2⁻¹, …, 2⁻⁴⁰',
  paper: PAPER,
  summary:
    'The table gives the error and the sweeps for each root. The quick and the full run are the same. The printed errors are worked out from the printed roots. Our rules for shifting and deflating are stricter than the paper’s, whose deflation test fires too early here, so neither the sweeps nor the errors need match.',
  run(_settings, onProgress) {
    const driver = new Driver({ kind: 'polynomial', coefficients: powersOfHalf(DEGREE) }, SMALLEST_FIRST, true);
    const splitAt = [0];
    driver.onDeflation = () => splitAt.push(driver.progress.sweeps);
    const result = driver.finish();
    onProgress(1);
    const found = result.eigenvalues.toReversed();
    const rows = PRINTED_ERRORS.map((printed, k) => {
      const root = 2 ** (k - DEGREE);
      if (k >= found.length) return { root, printed };
      // The last root is what the last split leaves over, and takes no sweep.
      const sweeps = (splitAt[k + 1] ?? result.sweeps) - splitAt[k];
      return { root, printed, sweeps, error: distance(found[k], [root, 0]) / root };
    });
    const later = rows.slice(2, -1).map(({ sweeps }) => sweeps);
    const printedTotal = PRINTED_SWEEPS.reduce((sum, count) => sum + count);
    return {
      tables: [
        {
          title: 'The roots in the order found',
          columns: ['i', 'Exact root', 'Error', 'Printed error', 'Sweeps', 'Printed sweeps', 'Outcome'],
          rows: rows.map(({ root, error, printed, sweeps }, k) => [
            k + 1,
            root,
            error,
            printed,
            sweeps,
            PRINTED_SWEEPS[k],
            error === undefined ? `not found: the run ${outcomeOf(result)}` : outcomeOf(result),
          ]),
          plots: [
            { x: 'i', y: ['Error', 'Printed error'], yLabel: 'Relative error', yScale: 'log' },
            { x: 'i', y: ['Sweeps', 'Printed sweeps'], yLabel: 'Sweeps', yScale: 'linear' },
          ],
        },
      ],
      verdicts: [
        {
          claim: 'All 40 roots are found, smallest first.',
          measured: `The run ${outcomeOf(result)} with ${found.length} roots, and errors of ${span(rows.map(({ error }) => error))} in that order.`,
          agreement: agreementOf(rows.map(({ error }) => bearsOut(error, Math.max(...PRINTED_ERRORS)))),
        },
        {
          claim: `The smallest root is off by ${figure(rows[0].printed)}.`,
          measured: `Ours is off by ${figure(rows[0].error)}; within a factor 10 either way counts as agreement.`,
          agreement: agreementOf([Math.abs(Math.log10((rows[0].error ?? 0) / rows[0].printed)) <= 1]),
        },
        {
          claim: `Roots 3 to 39 take three sweeps each, and the whole run ${printedTotal}.`,
          measured: `They take ${span(later)}, and the whole run ${result.sweeps}.`,
          agreement: agreementOf(later.map((sweeps) => sweeps === 3)),
        },
      ],
    };
  },
};
