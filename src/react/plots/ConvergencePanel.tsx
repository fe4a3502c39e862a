import { type ReactNode, useMemo } from 'react';
import {
  frameAtWork,
  sweepsWorthPlotting,
  type WorkUnit,
  workAtFrame,
  workOf,
} from '../../core/analysis/convergence.ts';
import type { Options } from '../../core/methods/options.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import type { Source } from '../../formats/run-spec.ts';
import { type Api, isLarge } from '../../viewer/backend.ts';
import { isSteered } from '../../viewer/steering.ts';
import { referenceOf, selectedRowOf } from '../../viewer/viewer.ts';
import { MAX_UNASKED_REFERENCE_ORDER } from '../../viewer/worker/limits.ts';
import { lastSplitOfStall, optionsFor, type RunSummary } from '../../viewer/worker/types.ts';
import { useTask } from '../hooks/use-task.ts';
import { useSetting, useViewer, useViewerState } from '../hooks/viewer.tsx';
import { Panel } from '../parts/Panel.tsx';
import { Switch } from '../parts/Switch.tsx';
import { useLastDefined } from '../parts/state.ts';
import { useOnRequest } from '../parts/use-on-request.tsx';
import { type ShownRun, withRun } from '../parts/with-run.tsx';
import { ConvergencePlot, type ConvergenceSeries } from './ConvergencePlot.tsx';
import { MAX_UNCROWDED_CURVES, nearbyCurves, spansOfCurves } from './nearby-curves.ts';

const UNITS: WorkUnit[] = ['sweeps', 'rotations'];
const EXTENTS = ['near', 'all'] as const;

/** `onAxis` is the coupling that the axis names. */
function describe({ method, sweeps, result }: RunSummary, onAxis: string) {
  const remarks = [
    result.status !== 'converged' && (result.singular ? 'singular problem' : `did not converge (${result.status})`),
    method.coupling !== onAxis && `shows the ${method.coupling[0].toLowerCase()}${method.coupling.slice(1)}`,
  ];
  return { name: method.shortTitle, sweeps, remark: remarks.filter(Boolean).join(', ') };
}

/** The curves of a run, of the run that it is compared with, and of itself before an intervention. */
export function seriesOf(run: RunSummary, reference?: RunSummary, before?: RunSummary): ConvergenceSeries[] {
  const { coupling } = run.method;
  // Another run that stalls is cut short, so that it does not squeeze this one. With no split, it counts from this one's end.
  const beside = (other: RunSummary) => ({
    ...describe(other, coupling),
    plotted:
      other.result.status === 'stalled'
        ? sweepsWorthPlotting(other.sweeps.length, lastSplitOfStall(other) ?? run.sweeps.length)
        : undefined,
  });
  const all: ConvergenceSeries[] = [{ ...describe(run, coupling), colour: 'var(--accent)', line: 'solid' }];
  if (before) all.push({ ...beside(before), name: 'Before', colour: 'var(--muted)', line: 'dotted' });
  if (reference) {
    const name = reference.method.id === run.method.id ? 'Reference' : reference.method.shortTitle;
    all.push({ ...beside(reference), name, colour: 'var(--second-accent)', line: 'dashed' });
  }
  return all;
}

/** The work of plotting the problem under these options. A drag makes new objects with the same options, which need no new run. */
function usePlotting(source: Source, options: Options | undefined): ((api: Api) => Promise<RunSummary>) | undefined {
  const ownRule = typeof options?.shift === 'function' && options.shift;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the options count by value
  return useMemo(
    () => options && ((api) => api.runs.plotted({ source, options })),
    [source, JSON.stringify(options), ownRule],
  );
}

/** While a small run is dragged, its last curve stays until the next has come, or the plot would flicker. */
function useSteady({ spec, run }: ShownRun, value: RunSummary | undefined, pending: boolean): RunSummary | undefined {
  const last = useLastDefined(value);
  return pending && isSteered(spec) && !isLarge(run.order) ? last : value;
}

/** The same problem under the reference method, and what to say while there is no such run. */
function useReferenceRun(shown: ShownRun): { value?: RunSummary; status: ReactNode } {
  const { spec, run } = shown;
  const reference = useViewerState(referenceOf);
  const changes = useViewerState((state) => state.referenceOptions);
  const wanted = changes ? (changes.method ?? run.method.id) : reference !== run.method.id && reference;
  const other = run.methods.find(({ id }) => id === wanted);
  const options = other && { ...optionsFor(other, spec.options), ...changes, method: other.id };
  const work = usePlotting(spec.source, other?.whyUnsuitable ? undefined : options);
  const { value: latest, error, pending, button } = useOnRequest(work, run.order, MAX_UNASKED_REFERENCE_ORDER);
  const value = useSteady(shown, latest, pending);
  const failure = other?.whyUnsuitable ? `${other.whyUnsuitable}.` : error && `could not run. ${error}`;
  const status = other && !value && (
    <>
      {failure ? `No comparison: ${other.title} ${failure}` : pending && `${other.title} is running…`}
      {button(`Compare with ${other.title}`)}
    </>
  );
  return { value, status };
}

/** The run as it was before the last intervention. */
function useRunBefore({ spec, run }: ShownRun): RunSummary | undefined {
  const { interventions = [] } = spec.options;
  const options = { ...spec.options, interventions: interventions.slice(0, -1) };
  const work = usePlotting(spec.source, interventions.length > 0 ? options : undefined);
  return useTask(work, isLarge(run.order)).value;
}

export const ConvergencePanel = withRun(function ConvergencePanel(shown: ShownRun) {
  const { run, frame } = shown;
  const viewer = useViewer();
  const [unit, setUnit] = useSetting('axis', UNITS, 'rotations');
  const { value: reference, status } = useReferenceRun(shown);
  const before = useRunBefore(shown);
  const { coupling } = run.method;
  const series = useMemo(() => seriesOf(run, reference, before), [run, reference, before]);

  // The sweeps that converge to the selected row.
  const selectedRow = useViewerState(selectedRowOf);
  const band = useMemo((): [number, number] | undefined => {
    const works = ({ block }: SweepSummary): boolean => block.last === selectedRow;
    const [first, last] = [run.sweeps.findIndex(works), run.sweeps.findLastIndex(works)];
    return first < 0 ? undefined : [workOf(run.sweeps, first, unit), workOf(run.sweeps, last + 1, unit)];
  }, [run, selectedRow, unit]);

  const swept = run.sweeps.length > 0;
  const cursor = workAtFrame(run.sweeps, frame, unit);
  const spans = useMemo(() => spansOfCurves(run.sweeps, unit), [run, unit]);
  const crowded = spans.length > MAX_UNCROWDED_CURVES;
  const [extent, setExtent] = useSetting('curves', EXTENTS, 'near');
  return (
    <Panel
      title="Convergence"
      size="wide"
      testId="convergence"
      control={
        <>
          {crowded && <Switch label="Curves shown" values={EXTENTS} value={extent} onChange={setExtent} />}
          <Switch label="Horizontal axis" values={UNITS} value={unit} onChange={setUnit} />
        </>
      }
      footer={status}
    >
      <ConvergencePlot
        {...{ series, unit, band }}
        quantity={coupling}
        cursor={swept ? cursor : undefined}
        nearby={crowded && extent === 'near' ? nearbyCurves(spans, cursor) : undefined}
        onPick={swept ? (work) => viewer.seek(frameAtWork(run.sweeps, work, unit)) : undefined}
      />
    </Panel>
  );
});
