import { useMemo, useState } from 'react';
import type { DiagnosticSeries } from '../../../core/analysis/diagnostic-series.ts';
import { formatReal } from '../../../core/numeric/format.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { useWidth } from '../../../react/hooks/use-width.ts';
import { type Task, useWorkerTask } from '../../../react/hooks/use-worker-task.ts';
import { LinePlot, type LinePlotProps } from '../../../react/plots/LinePlot.tsx';
import { MAX_UNASKED_GAUGE_ORDER } from '../../../viewer/limits.ts';
import { formatCount } from '../../../viewer/wording.ts';
import type { AnalysisProps } from '../../pages/chase/Analysis.tsx';
import { readingsTable } from '../export/plot-tables.ts';

const HEIGHT = 180;

function GaugePlot({
  series,
  ...place
}: { series: DiagnosticSeries } & Pick<LinePlotProps, 'length' | 'frame' | 'onSeek'>) {
  const [ref, width] = useWidth();
  const { title, scale, readings, taken } = series;
  const last = readings.findLast(({ frame }) => frame <= place.frame);
  const quantity = readings.length < taken ? `${title} (highs and lows of ${taken} readings)` : title;
  const offer = { table: () => readingsTable(quantity, readings) };
  return (
    <div>
      <div ref={ref} className="plot-frame" style={{ height: HEIGHT }}>
        {width > 0 && <LinePlot {...place} {...{ readings, scale, width, offer }} label={title} height={HEIGHT} />}
        {taken === 0 && <p className="muted">This run has no readings.</p>}
      </div>
      <div className="analysis-legend muted">
        {last && (
          <span>
            <strong>{formatReal(last.value, 3)}</strong> at step {formatCount(last.frame + 1)}
          </span>
        )}
        {readings.length < taken && <span>The highs and lows of {formatCount(taken)} readings are drawn.</span>}
      </div>
    </div>
  );
}

/** What the method measures of itself, over the whole run. */
export function GaugeCard({ spec, run, frame, onSeek }: Omit<AnalysisProps, 'rival'>) {
  const [askedFor, setAskedFor] = useState<RunSpec>();
  // A gauge may form the dense matrix.
  const possible = run.order <= MAX_DENSE_ORDER;
  const slow = run.order > MAX_UNASKED_GAUGE_ORDER;
  const wanted = possible && (!slow || askedFor === spec);
  const task = useMemo(
    (): Task<DiagnosticSeries[]> | undefined => (wanted ? (api) => api.gaugesOf(spec) : undefined),
    [spec, wanted],
  );
  const { value: gauges, error } = useWorkerTask(task);
  const pending = wanted && !gauges && !error;
  return (
    <section className="card gauge-card" aria-label="Gauges">
      <header>
        <h2 className="card-title">Gauges</h2>
        <span className="muted">
          {gauges && 'Click a plot to go to a step.'}
          {pending && 'Computing…'}
          {error && `They could not be read. ${error}`}
          {!wanted && `${run.gauges.join('. ')}. `}
          {!wanted &&
            (possible
              ? 'Reading them takes a second, slower run.'
              : `They are read up to order ${formatCount(MAX_DENSE_ORDER)}.`)}
        </span>
        {possible && slow && (pending || !wanted) && (
          <button type="button" onClick={() => setAskedFor(pending ? undefined : spec)}>
            {pending ? 'Cancel' : 'Plot the gauges'}
          </button>
        )}
      </header>
      {gauges?.map((series) => (
        <GaugePlot key={series.title} series={series} length={run.length} frame={frame.index} onSeek={onSeek} />
      ))}
    </section>
  );
}
