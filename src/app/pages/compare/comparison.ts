import * as v from 'valibot';
import { frameAtWork, type WorkUnit, workOf } from '../../../core/analysis/convergence.ts';
import { hasConstantShift, type Options } from '../../../core/methods/options.ts';
import { SPEC } from '../../../formats/link.ts';
import type { Source } from '../../../formats/run-spec.ts';
import { LOOKS } from './shared/looks.tsx';
import type { MeasuredRun } from './use-runs.ts';

export const MIN_RUNS = 2;
export const MAX_RUNS = 4;
export const UNITS = ['rotations', 'sweeps'] as const;
export const AXES = ['sweeps', 'rotations', 'time'] as const;

export interface Comparison {
  source: Source;
  runs: Options[];
}

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const VIEWING = v.object({
  /** What keeps the diagrams in step, and how much of it is done. */
  unit: v.optional(v.picklist(UNITS), 'rotations'),
  work: v.optional(count, 0),
  axis: v.optional(v.picklist(AXES), 'sweeps'),
  /** The block followed in all runs lies below this row, from 0. Absent: the middle one. */
  position: v.optional(count),
  /** Whether the spectrum is shown under one sweep, which is the default, or under all so far. */
  scope: v.optional(v.picklist(['this', 'all'])),
});
const COMPARISON = v.object({
  source: SPEC.entries.source,
  runs: v.pipe(v.array(SPEC.entries.options), v.minLength(MIN_RUNS), v.maxLength(MAX_RUNS)),
});

export type Viewing = v.InferOutput<typeof VIEWING>;

export interface ViewingProps {
  runs: MeasuredRun[];
  viewing: Viewing;
  onView(change: Partial<Viewing>): void;
}

export const totalOf = ({ summary: { sweeps } }: MeasuredRun, unit: WorkUnit): number =>
  workOf(sweeps, sweeps.length, unit);

export const frameOf = (run: MeasuredRun, { unit, work }: Viewing): number =>
  work >= totalOf(run, unit) ? run.summary.length - 1 : frameAtWork(run.summary.sweeps, work, unit);

/** The sweep that the run's diagram is in, from 1, or 0 before the first. */
export function sweepOf(run: MeasuredRun, viewing: Viewing): number {
  const frame = frameOf(run, viewing);
  return run.summary.sweeps.findLastIndex(({ frames }) => frames.first <= frame) + 1;
}

/** The row below which all runs are followed, from 0. */
export function followedPosition([{ norms }]: MeasuredRun[], { position }: Viewing): number {
  const { positions } = norms;
  return Math.min(position ?? positions[(positions.length - 1) >> 1], positions[positions.length - 1]);
}

/** No comparison if the state is absent or broken. */
export function readState(opened: unknown): { comparison?: Comparison; viewing: Viewing } {
  try {
    return { comparison: v.parse(COMPARISON, opened), viewing: v.parse(VIEWING, opened) };
  } catch {
    return { viewing: v.parse(VIEWING, {}) };
  }
}

/** Interventions belong to the problem on which they were made. */
export const unbranched = (options: Options): Options => {
  const { interventions: _branch, ...others } = options;
  return others;
};

/** The runs with new options for one. Runs that shared its constant shift go on sharing it, and so stay comparable. */
export function withSteered(runs: Options[], index: number, options: Options): Options[] {
  const shared = (run: Options): boolean =>
    hasConstantShift(run) && JSON.stringify(run.shift) === JSON.stringify(runs[index].shift);
  return runs.map((run, i) => (i === index ? options : shared(run) ? { ...run, shift: options.shift } : run));
}

/** What became of the runs that did not suit a new problem, if there were any. */
export function describeLosses(before: Options[], after: Options[]): string | undefined {
  const letters = (lost: (old: Options, now?: Options) => unknown): string =>
    LOOKS.flatMap(({ letter }, i) => (before[i] && lost(before[i], after[i]) ? letter : [])).join(', ');
  const replaced = letters((old, now) => old.method !== now?.method);
  const cleared = letters((old, now) => old.method === now?.method && old.diagonal && !now?.diagonal);
  const sentences = [
    replaced && `These runs were given another method, because theirs does not take the problem: ${replaced}.`,
    cleared && `These runs lost their list of poles, because it does not fit the order: ${cleared}.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
