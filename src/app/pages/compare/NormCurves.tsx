import { max } from 'd3-array';
import { memo, type ReactNode } from 'react';
import { workOf } from '../../../core/analysis/convergence.ts';
import { flooredLogAxis } from '../../../react/plots/axis.ts';
import { Series } from '../../../react/plots/marks.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import type { Point } from '../../../react/plots/symbols.ts';
import type { Viewing } from './comparison.ts';
import { normTable } from './norm-table.ts';
import type { MeasuredRun } from './use-runs.ts';

/** The power of ten on which all smaller norms are drawn. */
const FLOOR = -17;

/** Times are in microseconds. */
export function abscissas({ norms, times, summary }: MeasuredRun, axis: Viewing['axis']): number[] {
  return axis === 'time'
    ? times.map((time) => 1000 * time)
    : norms.counts.map((count) => workOf(summary.sweeps, count, axis));
}

interface NormCurvesProps {
  runs: MeasuredRun[];
  axis: Viewing['axis'];
  /** Of the horizontal axis, so that plots can share it. */
  end: number;
  /** The row whose curve stands out. */
  position: number;
  /** Whether the other rows are drawn too. */
  all: boolean;
  predictions: boolean;
}

export const NormCurves = memo(({ runs, axis, end, position, all, predictions }: NormCurvesProps): ReactNode => {
  const top =
    0.5 + Math.ceil(Math.max(0, max(runs, ({ norms }) => max(norms.measured.flat().filter(Number.isFinite))) ?? 0));
  const unit = axis === 'time' && end >= 5000 ? 1000 : 1;
  const label = all ? `Every block norm of ${runs[0].name}` : `Block norm below row ${position + 1}`;
  const across = axis === 'time' ? `time in ${unit > 1 ? 'ms' : 'µs'}` : axis;
  return (
    <Plot
      title={`${label}, against ${axis}`}
      table={() => normTable(runs, all ? undefined : position)}
      x={{ label: across, domain: [0, end / unit || 1], kind: 'whole' }}
      y={flooredLogAxis(`${label}, relative`, FLOOR, top)}
      height={all ? 172 : 212}
      legend={[
        ...runs.map(({ name, look }) => (all ? { text: `below row ${position + 1}`, look } : { name, text: '', look })),
        predictions && { text: 'predicted', look: { colour: 'var(--ink)', line: 'dotted', weight: 1.5 } },
      ]}
    >
      {runs.map((run) => {
        const { positions, measured, predicted, plotted } = run.norms;
        const { colour, letter } = run.look;
        const xs = abscissas(run, axis);
        const chosen = positions.findIndex((k) => k >= position);
        const others = all ? [...positions.keys()].filter((i) => i !== chosen) : [];
        const curves = (exponents: number[][], blocks: number[]): Point[][] =>
          blocks.map((i) => exponents.slice(0, plotted).map((row, s) => [xs[s] / unit, 10 ** Math.min(top, row[i])]));
        const faint = { colour, weight: 1, opacity: 0.55 };
        return (
          <g key={letter}>
            <Series points={curves(measured, others)} look={{ ...faint, line: 'solid' }} />
            {predictions && typeof predicted !== 'string' && (
              <g data-testid="predicted">
                <Series points={curves(predicted, others)} look={{ ...faint, line: 'dotted' }} />
                <Series points={curves(predicted, [chosen])} look={{ colour, line: 'dotted', weight: 2 }} />
              </g>
            )}
            <Series name={run.name} points={curves(measured, [chosen])} look={{ ...run.look, weight: 1.75 }} />
          </g>
        );
      })}
    </Plot>
  );
});
