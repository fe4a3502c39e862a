import { EPS } from '../numeric/complex.ts';
import type { SweepSummary } from '../run/history.ts';
import { convergenceCurves } from './convergence.ts';

/** The q of e′ ≈ C e^q, from the last three falling values that are clear of rounding. */
export function orderOfSequence(errors: number[]): number | undefined {
  for (let k = errors.length - 3; k >= 0; k--) {
    const [a, b, c] = errors.slice(k, k + 3);
    if (a > b && b > c && c > 4 * EPS) return Math.log(c / b) / Math.log(b / a);
  }
  return undefined;
}

/** The median over the eigenvalues that took enough sweeps to show an order, and how many those are. */
export function observedOrder(sweeps: SweepSummary[]): { median: number; count: number } | undefined {
  const orders = convergenceCurves(sweeps, 'sweeps')
    .flatMap((curve) => orderOfSequence(curve.map(({ coupling }) => coupling)) ?? [])
    .sort((a, b) => a - b);
  const count = orders.length;
  return count > 0 ? { median: (orders[(count - 1) >> 1] + orders[count >> 1]) / 2, count } : undefined;
}

/** For each row, the sweeps whose block ended there. */
export function sweepsByRow(sweeps: SweepSummary[], order: number): number[] {
  const counts = new Array<number>(order).fill(0);
  for (const { block } of sweeps) counts[block.last] = (counts[block.last] ?? 0) + 1;
  return counts;
}
