import { EPS } from '../numeric/complex.ts';
import type { SweepSummary } from '../run/history.ts';

/** What the work of a run is counted in. A rotation is one similarity, or on a pair one from either side. */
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

/** The q of e′ ≈ C e^q, from the last three falling values that are clear of rounding. */
export function orderOfSequence(errors: number[]): number | undefined {
  for (let k = errors.length - 3; k >= 0; k--) {
    const [a, b, c] = errors.slice(k, k + 3);
    if (a > b && b > c && c > 4 * EPS) return Math.log(c / b) / Math.log(b / a);
  }
  return undefined;
}

/** The median over the eigenvalues that took enough sweeps to show an order, and how many those are. */
export function observedOrder(sweeps: SweepSummary[]): { median: number; count: number } | undefined {
  const orders = convergenceCurves(sweeps, 'sweeps')
    .flatMap((curve) => orderOfSequence(curve.map(({ coupling }) => coupling)) ?? [])
    .sort((a, b) => a - b);
  const count = orders.length;
  return count > 0 ? { median: (orders[(count - 1) >> 1] + orders[count >> 1]) / 2, count } : undefined;
}

/** For each row, the sweeps whose block ended there. */
export function sweepsByRow(sweeps: SweepSummary[], order: number): number[] {
  const counts = new Array<number>(order).fill(0);
  for (const { block } of sweeps) counts[block.last] = (counts[block.last] ?? 0) + 1;
  return counts;
}

/** A stall is plotted for at least this many sweeps, and for half as many as came before it. */
const STALL_SHOWN = 50;

/** Of a run that stalls after its split in sweep `lastSplit`. The rest only show that it stays stalled. */
export const sweepsWorthPlotting = (sweeps: number, lastSplit: number): number =>
  Math.min(sweeps, lastSplit + Math.max(STALL_SHOWN, Math.ceil(lastSplit / 2)));
