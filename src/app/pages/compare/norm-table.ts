import { workOf } from '../../../core/analysis/convergence.ts';
import type { Table } from '../../../formats/write-table.ts';
import type { MeasuredRun } from './use-runs.ts';

const HEADER = ['Run', 'Block below row', 'Sweeps', 'Rotations', 'Time (ms)', 'log10 relative norm', 'log10 predicted'];

/** The norms of all blocks, or of the first at or below `position`. A block that has split has no more lines. */
export function normTable(runs: MeasuredRun[], position?: number): Table {
  const lines = runs.flatMap(({ name, summary, times, norms: { positions, counts, measured, predicted } }) => {
    const chosen = position === undefined ? undefined : positions.findIndex((k) => k >= position);
    return positions.flatMap((k, i) =>
      counts.flatMap((count, s) => {
        if ((chosen ?? i) !== i || Number.isNaN(measured[s][i])) return [];
        const prediction = typeof predicted === 'string' || Number.isNaN(predicted[s][i]) ? undefined : predicted[s][i];
        return [[name, k + 1, count, workOf(summary.sweeps, count, 'rotations'), times[s], measured[s][i], prediction]];
      }),
    );
  });
  return [HEADER, ...lines];
}
