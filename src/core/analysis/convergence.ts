import type { SweepSummary } from '../run/history.ts';

/** What the work of a run is counted in. A rotation is one similarity. */
export type WorkUnit = 'sweeps' | 'rotations';

export interface ConvergencePoint {
  work: number;
  coupling: number;
  /** What was unusual about the sweep that ended here. */
  mark?: 'exceptional' | 'fallback';
}

/** The work of the first `count` sweeps. */
export const workOf = (sweeps: SweepSummary[], count: number, unit: WorkUnit): number =>
  unit === 'sweeps' ? count : (sweeps[count - 1]?.similarities ?? 0);

/** One curve for each eigenvalue that was iterated for: the sweeps whose blocks end in the same row. */
export function convergenceCurves(sweeps: SweepSummary[], unit: WorkUnit): ConvergencePoint[][] {
  const curves: ConvergencePoint[][] = [];
  sweeps.forEach(({ block, shift, before, after }, k) => {
    if (block.last !== sweeps[k - 1]?.block.last) curves.push([{ work: workOf(sweeps, k, unit), coupling: before }]);
    const mark = shift.kind === 'exceptional' ? 'exceptional' : shift.fallback ? 'fallback' : undefined;
    curves[curves.length - 1].push({ work: workOf(sweeps, k + 1, unit), coupling: after, mark });
  });
  return curves;
}

/** The work done by a frame, taking its sweep to advance evenly. */
export function workAtFrame(sweeps: SweepSummary[], frame: { index: number; sweep: number }, unit: WorkUnit): number {
  const frames = sweeps[frame.sweep - 1]?.frames;
  if (!frames) return 0;
  const [start, end] = [workOf(sweeps, frame.sweep - 1, unit), workOf(sweeps, frame.sweep, unit)];
  return start + ((end - start) * (frame.index - frames.first + 1)) / (frames.last - frames.first + 1);
}

/** The inverse of `workAtFrame`, kept within the run. */
export function frameAtWork(sweeps: SweepSummary[], work: number, unit: WorkUnit): number {
  const k = sweeps.findIndex((_, place) => workOf(sweeps, place + 1, unit) >= work);
  if (k < 0) return sweeps.at(-1)?.frames.last ?? 0;
  const { first, last } = sweeps[k].frames;
  const [start, end] = [workOf(sweeps, k, unit), workOf(sweeps, k + 1, unit)];
  return first - 1 + Math.round((Math.max(0, work - start) / (end - start || 1)) * (last - first + 1));
}
