import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { memo, type ReactNode } from 'react';
import { workOf } from '../../../core/analysis/convergence.ts';
import { IndexAxes, indexScales } from '../../../react/plots/IndexAxes.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { powerOfTen } from '../../../viewer/wording.ts';
import type { Viewing } from './comparison.ts';
import { normTable } from './norm-table.ts';
import type { MeasuredRun } from './use-runs.ts';

/** The power of ten on which all smaller norms are drawn. */
export const FLOOR = -17;
const MAX_MARKERS = 30;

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
  width: number;
}

export const NormCurves = memo(({ runs, axis, end, position, all, predictions, width }: NormCurvesProps): ReactNode => {
  const height = all ? 220 : 260;
  const top = Math.max(
    0,
    ...runs.map(({ norms }) => Math.ceil(Math.max(0, ...norms.measured.flat().filter(Number.isFinite)))),
  );
  const { x: frame, y } = indexScales(1, [FLOOR, top + 0.5], width, height);
  const x = scaleLinear([0, end || 1], frame.range());
  const inMilliseconds = axis === 'time' && end >= 5000;
  const label = all ? `Every block norm of ${runs[0].name}` : `Block norm below row ${position + 1}`;
  return (
    <Plot
      title={`${label}, against ${axis}`}
      table={() => normTable(runs, all ? undefined : position)}
      legend={all ? '.compare-lanes .plot-key' : '.compare-keys'}
      {...{ width, height }}
    >
      <IndexAxes
        x={x}
        y={y}
        xLabel={axis === 'time' ? `time in ${inMilliseconds ? 'ms' : 'µs'}` : axis}
        yLabel={`${label}, relative`}
        xTick={inMilliseconds ? (tick) => String(tick / 1000) : undefined}
        yTick={powerOfTen}
        grid
      />
      {runs.map((run) => {
        const { positions, measured, predicted } = run.norms;
        const xs = abscissas(run, axis);
        const pointsOf = (table: number[][], i: number): [number, number][] =>
          table.flatMap((row, s): [number, number][] =>
            Number.isNaN(row[i]) || s >= run.norms.plotted
              ? []
              : [[x(xs[s]), y(Math.min(top + 0.5, Math.max(FLOOR, row[i])))]],
          );
        const curve = (table: number[][], i: number): string => line().digits(1)(pointsOf(table, i)) ?? '';
        const chosen = positions.findIndex((k) => k >= position);
        const points = chosen < 0 ? [] : pointsOf(measured, chosen);
        const marked = points.filter((_, s) => s % Math.ceil(points.length / MAX_MARKERS) === 0);
        return (
          <g key={run.look.letter} style={{ color: run.look.colour }}>
            {positions.map(
              (k, i) =>
                (all || i === chosen) && (
                  <g key={k} className={i === chosen ? 'compare-chosen' : 'compare-other'}>
                    <path className="plot-curve" d={curve(measured, i)} />
                    {predictions && typeof predicted !== 'string' && (
                      <path className="plot-curve compare-predicted" d={curve(predicted, i)} />
                    )}
                  </g>
                ),
            )}
            <path className="plot-mark" d={marked.map((point) => run.look.marker(...point)).join('')} />
          </g>
        );
      })}
    </Plot>
  );
});
