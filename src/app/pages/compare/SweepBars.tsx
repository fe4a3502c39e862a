import { max } from 'd3-array';
import { memo, type ReactNode } from 'react';
import { sweepsByRow } from '../../../core/analysis/convergence.ts';
import { formatScalar } from '../../../core/numeric/format.ts';
import type { Table } from '../../../formats/write-table.ts';
import { IndexAxes, indexScales } from '../../../react/plots/IndexAxes.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { counted, formatCount } from '../../../viewer/wording.ts';
import type { MeasuredRun } from './use-runs.ts';

const HEIGHT = 140;

export const mostSweeps = ({ summary }: MeasuredRun): number => max(sweepsByRow(summary.sweeps, summary.order)) ?? 0;

export const SweepBars = memo(
  ({ run: { summary, look, name }, most, width }: { run: MeasuredRun; most: number; width: number }): ReactNode => {
    const counts = sweepsByRow(summary.sweeps, summary.order);
    const { x, y } = indexScales(counts.length, [0, most || 1], width, HEIGHT);
    const values = new Map(summary.rows.map((row, i) => [row, summary.result.eigenvalues[i]]));
    const bars = counts.map((count, row) => ({ count, row, value: values.get(row) })).filter(({ count }) => count > 0);
    const table = (): Table => [
      ['Row', 'Sweeps', 'Real part', 'Imaginary part'],
      ...counts.map((count, row) => [row + 1, count, ...(values.get(row) ?? [undefined, undefined])]),
    ];
    return (
      <Plot title={`Sweeps for each eigenvalue of ${name}`} table={table} width={width} height={HEIGHT}>
        <IndexAxes
          x={x}
          y={y}
          xLabel="its row (the last is found first)"
          yLabel="Sweeps for each eigenvalue"
          yTick={(count) => (Number.isInteger(count) ? formatCount(count) : undefined)}
          grid
        />
        {bars.map(({ count, row, value }) => (
          <rect
            key={row}
            x={x(row + 0.65)}
            width={x(0.7) - x(0)}
            y={y(count)}
            height={y(0) - y(count)}
            style={{ fill: look.colour }}
          >
            <title>{`${value ? formatScalar(value) : 'Not found'}: ${counted(count, 'sweep')}`}</title>
          </rect>
        ))}
      </Plot>
    );
  },
);
