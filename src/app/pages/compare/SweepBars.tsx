import { max } from 'd3-array';
import { memo, type ReactNode } from 'react';
import { sweepsByRow } from '../../../core/analysis/convergence.ts';
import type { Complex } from '../../../core/numeric/complex.ts';
import { formatScalar } from '../../../core/numeric/format.ts';
import { indexAxis } from '../../../react/plots/axis.ts';
import { useArea } from '../../../react/plots/marks.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { counted } from '../../../viewer/wording.ts';
import type { MeasuredRun } from './use-runs.ts';

export const mostSweeps = ({ summary }: MeasuredRun): number => max(sweepsByRow(summary.sweeps, summary.order)) ?? 0;

function Bar({ row, count, value, fill }: { row: number; count: number; value?: Complex; fill: string }): ReactNode {
  const { x, y } = useArea();
  return (
    <rect x={x(row + 0.65)} width={x(0.7) - x(0)} y={y(count)} height={y(0) - y(count)} fill={fill} pointerEvents="all">
      <title>{`${value ? formatScalar(value) : 'Not found'}: ${counted(count, 'sweep')}`}</title>
    </rect>
  );
}

export const SweepBars = memo(
  ({ run: { summary, look, name }, most }: { run: MeasuredRun; most: number }): ReactNode => {
    const counts = [...sweepsByRow(summary.sweeps, summary.order).entries()];
    const values = new Map(summary.rows.map((row, i) => [row, summary.result.eigenvalues[i]]));
    return (
      <Plot
        title={`Sweeps for each eigenvalue of ${name}`}
        table={() => [
          ['Row', 'Sweeps', 'Real part', 'Imaginary part'],
          ...counts.map(([row, count]) => [row + 1, count, ...(values.get(row) ?? [undefined, undefined])]),
        ]}
        x={indexAxis('its row (the last is found first)', counts.length)}
        y={{ label: 'Sweeps for each eigenvalue', domain: [0, most || 1], kind: 'whole', grid: true }}
        height={92}
      >
        {counts.map(
          ([row, count]) =>
            count > 0 && <Bar key={row} {...{ row, count }} value={values.get(row)} fill={look.colour} />,
        )}
      </Plot>
    );
  },
);
