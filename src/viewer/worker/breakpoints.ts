import { scanForHit } from '../../core/analysis/breakpoint-scan.ts';
import type { Breakpoint, Direction, Hit } from '../../core/analysis/breakpoints.ts';
import { affordableFrames, type MonitorReport, monitor } from '../../core/analysis/monitors.ts';
import type { Range } from '../../core/numeric/matrix.ts';
import { orderOf } from '../../core/problems/problem.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { type OnProgress, throttled } from './progress.ts';
import { recordingOf } from './record.ts';

export const scanBreakpoints = (
  spec: RunSpec,
  breakpoints: Breakpoint[],
  range: Range,
  direction: Direction,
  onProgress: OnProgress,
): Hit | undefined => scanForHit(recordingOf(spec).recording, breakpoints, range, direction, throttled(onProgress));

export function monitorsOf(spec: RunSpec, onProgress: OnProgress): MonitorReport {
  const { recording, problem, options } = recordingOf(spec);
  const perturbed = (options.interventions ?? []).flatMap((one) => ('frame' in one ? [one.frame] : []));
  return monitor(recording, affordableFrames(orderOf(problem)), perturbed, throttled(onProgress));
}
