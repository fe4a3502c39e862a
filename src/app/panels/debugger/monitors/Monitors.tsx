import { type ReactNode, useCallback, useState } from 'react';
import type { MonitorName, MonitorReport } from '../../../../core/analysis/monitors.ts';
import {
  MAX_MONITORED_ORDER,
  MAX_ORDER_FOR_ALL_CORNERS,
  MAX_UNASKED_MONITOR_ORDER,
  SAMPLED_CORNERS,
} from '../../../../core/problems/limits.ts';
import type { RunSpec } from '../../../../formats/run-spec.ts';
import { useViewerState } from '../../../../react/hooks/viewer.tsx';
import { useOnRequest } from '../../../../react/parts/use-on-request.tsx';
import type { Api } from '../../../../viewer/backend.ts';
import { formatCount } from '../../../../viewer/wording.ts';
import type { TraceSummary } from '../../../../viewer/worker/types.ts';
import { isSlowToScan } from '../breakpoints/search.ts';
import { MonitorPlot, type MonitorText } from './MonitorPlot.tsx';
import styles from './monitors.module.css';

const MONITORS: (MonitorText & { name: MonitorName })[] = [
  {
    name: 'distance',
    title: 'Error of the picture',
    axis: 'Error',
    meaning: '‖picture − PᴴAP‖ / ‖A‖, where P is the product of the similarities so far.',
  },
  {
    name: 'unitarity',
    title: 'Loss of unitarity of P',
    axis: 'Loss',
    meaning: '‖PᴴP − I‖. All norms here are Frobenius norms.',
  },
  {
    name: 'rotations',
    title: 'Loss of unitarity of the rotations',
    axis: 'Loss',
    meaning: 'The largest distance of |c|² + |s|² from 1 among the rotations drawn.',
  },
  {
    name: 'structure',
    title: 'Loss of structure',
    axis: 'Loss',
    meaning:
      'The first singular value beyond the allowed rank, relative to the norm. It may be large until the reduction or a sweep has ended.',
  },
];

/** Two unitary factors take the place of P. */
const OF_A_PAIR: Partial<Record<MonitorName, Partial<MonitorText>>> = {
  distance: {
    meaning:
      'The larger of ‖picture − QᴴAZ‖ / ‖A‖ and the same for B, where Q and Z are the products of the left and the right rotations so far.',
  },
  unitarity: {
    title: 'Loss of unitarity of Q and Z',
    meaning: 'The larger of ‖QᴴQ − I‖ and ‖ZᴴZ − I‖. All norms here are Frobenius norms.',
  },
};

function coverage({ measured }: MonitorReport, { length, order }: TraceSummary): string {
  const steps =
    measured === length
      ? 'Every step is measured.'
      : `${formatCount(measured)} of ${formatCount(length)} steps are measured, at the ends of sweeps where there are any.`;
  const corners = order > MAX_ORDER_FOR_ALL_CORNERS ? ` Each rank is checked on up to ${SAMPLED_CORNERS} blocks.` : '';
  return `${steps}${corners} Click a plot to go to a step.`;
}

function RunMonitors({ spec, run }: { spec: RunSpec; run: TraceSummary }): ReactNode {
  const [progress, setProgress] = useState<{ spec: RunSpec; share: number }>();
  const work = useCallback(
    (api: Api) => api.breakpoints.monitorsOf(spec, (share) => setProgress({ spec, share })),
    [spec],
  );
  const requested = useOnRequest(work, run.order, MAX_UNASKED_MONITOR_ORDER, isSlowToScan(run));
  const { value: report, error, pending, unasked, button } = requested;
  return (
    <div className={styles.monitors}>
      <div className={styles.status}>
        <span className={error ? 'bad' : 'muted'}>
          {report && coverage(report, run)}
          {pending && 'Measuring…'}
          {error && `The run could not be measured. ${error}`}
          {unasked && 'The monitors multiply the picture out, which takes a while at this order.'}
        </span>
        {pending && <progress aria-label="Measuring" value={progress?.spec === spec ? progress.share : undefined} />}
        {button('Plot the monitors')}
      </div>
      {report &&
        MONITORS.map(({ name, ...text }) => (
          <MonitorPlot key={name} {...text} {...(run.pair && OF_A_PAIR[name])} readings={report.series[name]} />
        ))}
    </div>
  );
}

export function Monitors(): ReactNode {
  const shown = useViewerState((state) => state.shown);
  if (!shown) return null;
  if (shown.run.order <= MAX_MONITORED_ORDER) return <RunMonitors {...shown} />;
  return <p className="muted">The monitors multiply the picture out, and go up to order {MAX_MONITORED_ORDER}.</p>;
}
