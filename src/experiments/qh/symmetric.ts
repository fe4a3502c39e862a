import { listOf } from '../../core/problems/gallery/example.ts';
import type { Result } from '../../core/run/result.ts';
import { descending } from '../semiseparable/spectra.ts';
import type { Experiment } from '../shared/experiment.ts';
import { accuracyTable, compare, costVerdicts, PAPER, ratiosOf, ratioVerdict, workTable } from './comparison.ts';

/** ‖Λ − Λ̃‖₂ / ‖Λ‖₂, with both in order. */
function relativeError(found: Result, reference: Result): number {
  const exact = descending(reference);
  return Math.hypot(...descending(found).map((value, k) => value - exact[k])) / Math.hypot(...exact);
}

export const symmetric: Experiment = {
  id: 'qh-symmetric',
  title: 'QH against QR: symmetric semiseparable matrices',
  paper: PAPER,
  summary:
    'Section 7.1, Figures 7.1 and 7.2: error, sweeps and time, as means over five matrices of each order from 100 to 700 ' +
    '(quick: 25 to 100). The paper gives plots only, and does not say how its matrices were drawn; ours have random ' +
    'rotations and a normal vector. Aggressive deflation, at 1.5e−8, stands for its cut-off of 1e−8, and tridiagonal QR ' +
    'on the dense matrix for MATLAB’s eig, so the errors include those of that reference.',
  run({ size, seed }, onProgress) {
    const comparisons = compare(
      {
        example: 'random-semiseparable',
        sizes: size === 'quick' ? [25, 50, 75, 100] : listOf(13, (k) => 100 + 50 * k),
        samples: 5,
        seed,
        qr: { method: 'semiseparable-qr', deflation: 'aggressive' },
        qh: { method: 'semiseparable-qh', deflation: 'aggressive' },
        reference: 'tridiagonal-qr',
        error: relativeError,
      },
      onProgress,
    );
    return {
      tables: [accuracyTable(comparisons), workTable(comparisons)],
      verdicts: [
        ratioVerdict('QH is more accurate than QR.', 'Error', ratiosOf(comparisons, 'error'), 1),
        ratioVerdict('QH needs fewer sweeps than QR.', 'Sweeps', ratiosOf(comparisons, 'sweeps'), 1),
        ...costVerdicts(comparisons, size),
      ],
    };
  },
};
