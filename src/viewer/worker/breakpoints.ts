import { scanForHit } from '../../core/analysis/breakpoint-scan.ts';
import type { Breakpoint, Direction, Hit } from '../../core/analysis/breakpoints.ts';
import { affordableFrames, type MonitorReport, monitor } from '../../core/analysis/monitors.ts';
import type { Range } from '../../core/numeric/matrix.ts';
import { orderOf } from '../../core/problems/problem.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { currentRun } from './current-run.ts';
import { recordTrace } from './record.ts';

type OnProgress = (share: number) => void;

const PROGRESS_INTERVAL_MS = 100;

function throttled(onProgress: OnProgress): OnProgress {
  let lastReport = performance.now();
  return (share) => {
    if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = performance.now();
    onProgress(share);
  };
}

/** Records a run for later scans, and spares sending its summary back. */
export function prepareScans(spec: RunSpec): void {
  recordTrace(spec);
}

export const scanBreakpoints = (
  breakpoints: Breakpoint[],
  range: Range,
  direction: Direction,
  onProgress: OnProgress,
): Hit | undefined => scanForHit(currentRun().recording, breakpoints, range, direction, throttled(onProgress));

export function monitorsOf(spec: RunSpec, onProgress: OnProgress): MonitorReport {
  recordTrace(spec);
  const { recording, problem, options } = currentRun();
  const perturbed = (options.interventions ?? []).flatMap((one) => ('frame' in one ? [one.frame] : []));
  return monitor(recording, affordableFrames(orderOf(problem)), perturbed, throttled(onProgress));
}
