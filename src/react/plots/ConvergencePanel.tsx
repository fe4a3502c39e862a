import { useMemo, useState } from 'react';
import type { AnalysisProps } from '../../app/pages/chase/Analysis.tsx';
import { frameAtWork, type WorkUnit, workAtFrame, workOf } from '../../core/analysis/convergence.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { MAX_UNASKED_RIVAL_ORDER } from '../../viewer/limits.ts';
import { optionsFor, type RunSummary } from '../../viewer/worker/types.ts';
import { useWidth } from '../hooks/use-width.ts';
import { type Task, useWorkerTask } from '../hooks/use-worker-task.ts';
import { Panel } from '../parts/Panel.tsx';
import { Switch } from '../parts/Switch.tsx';
import { ConvergenceLegend, type LegendSeries } from './ConvergenceLegend.tsx';
import { ConvergencePlot } from './ConvergencePlot.tsx';

const UNITS: WorkUnit[] = ['sweeps', 'rotations'];
const HEIGHT = 194;

function seriesOf(
  { method, sweeps, result }: RunSummary,
  plotted: string,
  colour: string,
  dash?: string,
): LegendSeries {
  const remarks = [
    result.status !== 'converged' && `did not converge (${result.status})`,
    method.coupling !== plotted && `shows the ${method.coupling[0].toLowerCase()}${method.coupling.slice(1)}`,
  ];
  return { name: method.shortTitle, sweeps, colour, dash, remark: remarks.filter(Boolean).join(', ') };
}

export function ConvergencePanel({
  spec,
  run,
  frame,
  rival,
  onSeek,
  selectedRow,
}: AnalysisProps & { selectedRow?: number }) {
  const [unit, setUnit] = useState<WorkUnit>('rotations');
  const [ref, width] = useWidth();
  const other = run.methods.find(({ id }) => id === rival && id !== run.method.id);
  const [askedFor, setAskedFor] = useState<RunSpec>();
  const slow = run.order > MAX_UNASKED_RIVAL_ORDER;
  const wanted = !slow || askedFor === spec;
  const task = useMemo((): Task<RunSummary> | undefined => {
    if (!other || other.refusal || !wanted) return undefined;
    return (api) => api.summarize({ ...spec, options: { ...optionsFor(other, spec.options), method: other.id } });
  }, [spec, other, wanted]);
  const { value: rivalRun, error } = useWorkerTask(task);

  // The run as it was before the last intervention.
  const ghostTask = useMemo((): Task<RunSummary> | undefined => {
    const interventions = spec.options.interventions?.slice(0, -1);
    return spec.options.interventions?.length
      ? (api) => api.summarize({ ...spec, options: { ...spec.options, interventions } })
      : undefined;
  }, [spec]);
  const { value: ghost } = useWorkerTask(ghostTask);

  const { coupling } = run.method;
  const series = useMemo(() => {
    const own = seriesOf(run, coupling, 'var(--accent)');
    return [
      own,
      ...(ghost ? [{ ...seriesOf(ghost, coupling, 'var(--muted)', '1.5 3'), name: 'Before' }] : []),
      ...(rivalRun ? [seriesOf(rivalRun, coupling, 'var(--rival)', '4 3')] : []),
    ];
  }, [run, ghost, rivalRun, coupling]);
  // The sweeps that converge to the selected row.
  const band = useMemo((): [number, number] | undefined => {
    const works = ({ block }: SweepSummary): boolean => block.last === selectedRow;
    const [first, last] = [run.sweeps.findIndex(works), run.sweeps.findLastIndex(works)];
    return first < 0 ? undefined : [workOf(run.sweeps, first, unit), workOf(run.sweeps, last + 1, unit)];
  }, [run, selectedRow, unit]);

  const swept = run.sweeps.length > 0;
  return (
    <Panel
      className="convergence-panel"
      title="Convergence"
      control={<Switch label="Horizontal axis" values={UNITS} value={unit} onChange={setUnit} />}
      legend={
        <>
          <ConvergenceLegend series={series} width={width} />
          {other && !rivalRun && (wanted || other.refusal) && (
            <span>
              {(other.refusal || error) && 'No comparison: '}
              {other.title} {other.refusal ? `${other.refusal}.` : error ? `could not run. ${error}` : 'is running…'}
            </span>
          )}
          {other && slow && !other.refusal && !rivalRun && !error && (
            <button type="button" onClick={() => setAskedFor(wanted ? undefined : spec)}>
              {wanted ? 'Cancel' : `Compare with ${other.title}`}
            </button>
          )}
        </>
      }
    >
      <div ref={ref} className="plot-frame" style={{ height: HEIGHT }}>
        {width > 0 && (
          <ConvergencePlot
            series={series}
            unit={unit}
            band={band}
            quantity={coupling}
            width={width}
            height={HEIGHT}
            cursor={swept ? workAtFrame(run.sweeps, frame, unit) : undefined}
            onPick={swept ? (work) => onSeek(frameAtWork(run.sweeps, work, unit)) : undefined}
          />
        )}
        {series.every(({ sweeps }) => sweeps.length === 0) && <p className="muted">This run has no sweeps.</p>}
      </div>
    </Panel>
  );
}
