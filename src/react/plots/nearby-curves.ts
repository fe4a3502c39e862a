import { convergenceCurves, type WorkUnit } from '../../core/analysis/convergence.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import type { Interval } from './axis.ts';

/** A small plot can show this many curves of each run. */
export const MAX_UNCROWDED_CURVES = 10;
const CURVES_IN_WINDOW = 6;
/** The window moves by this many curves at once, so that it stands still most of the time. */
const CURVES_IN_MOVE = 4;

/** Some curves in a row, counted from 0, and the work that they span. */
export interface CurveWindow {
  first: number;
  last: number;
  work: Interval;
}

/** The work at which each curve starts and ends. */
export const spansOfCurves = (sweeps: SweepSummary[], unit: WorkUnit): Interval[] =>
  convergenceCurves(sweeps, unit).map((curve) => [curve[0].work, curve[curve.length - 1].work]);

/** The curves around the one that is being worked on. */
export function nearbyCurves(spans: Interval[], work: number): CurveWindow {
  const current = spans.filter(([, end]) => end < work).length;
  const wanted = CURVES_IN_MOVE * Math.floor((current - 1) / CURVES_IN_MOVE);
  const first = Math.max(0, Math.min(wanted, spans.length - CURVES_IN_WINDOW));
  const last = Math.min(spans.length, first + CURVES_IN_WINDOW) - 1;
  return { first, last, work: [spans[first][0], spans[last][1]] };
}
