import { scanForHit } from '../../core/analysis/breakpoint-scan.ts';
import type { Breakpoint, Direction, Hit } from '../../core/analysis/breakpoints.ts';
import { affordableFrames, type MonitorReport, monitor } from '../../core/analysis/monitors.ts';
import type { Range } from '../../core/numeric/matrix.ts';
import { orderOf } from '../../core/problems/problem.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { type OnProgress, throttled } from './progress.ts';
import { recorded } from './runs.ts';

export const scanBreakpoints = async (
  spec: RunSpec,
  breakpoints: Breakpoint[],
  range: Range,
  direction: Direction,
  onProgress: OnProgress,
): Promise<Hit | undefined> =>
  scanForHit((await recorded(spec)).recording, breakpoints, range, direction, throttled(onProgress));

export async function monitorsOf(spec: RunSpec, onProgress: OnProgress): Promise<MonitorReport> {
  const { recording, problem, options } = await recorded(spec);
  const perturbed = (options.interventions ?? []).flatMap((one) => ('frame' in one ? [one.frame] : []));
  return monitor(recording, affordableFrames(orderOf(problem)), perturbed, throttled(onProgress));
}
