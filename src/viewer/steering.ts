import { DEFAULT_POLES, hasConstantShift, type Intervention, type Options } from '../core/methods/options.ts';
import { type Complex, equals, isFiniteComplex, type Scalar, toComplex, toScalar } from '../core/numeric/complex.ts';
import { branchWith } from '../core/run/branch.ts';
import type { RunSpec } from '../formats/run-spec.ts';
import { branchOf, noticeOf } from './branches.ts';
import type { Viewer } from './viewer.ts';
import { afterPaint } from './views.ts';
import { asRun, type RunSummary, type TraceSummary } from './worker/types.ts';

/** What the user has taken hold of in the plane: the shift of a sweep, a pole, or an entry of the option `poles`. */
export type Grip = { sweep: number } | { pole: Complex } | { listed: number };

export const INFINITY: Complex = [Number.POSITIVE_INFINITY, 0];

/** The run and step at which a drag began. Every move of the drag is made from there. */
export interface Start {
  spec: RunSpec;
  run: RunSummary;
  step: number;
}

export interface Steered {
  options: Options;
  /** The interventions whose steps are gone. */
  dropped: Intervention[];
}

export const canMovePoles = ({ method: { options } }: RunSummary): boolean =>
  options.includes('pole') || options.includes('diagonal');

/** The poles that the run takes in turn, if its method has such a list. */
export const listedPoles = ({ spec, run }: Omit<Start, 'step'>): Complex[] | undefined =>
  run.method.options.includes('poles')
    ? (spec.options.poles ?? DEFAULT_POLES).map((pole) => (pole === 'infinity' ? INFINITY : toComplex(pole)))
    : undefined;

/** Whether the shift of this sweep is that of all sweeps. */
const sharesShift = ({ spec, run }: Omit<Start, 'step'>, sweep: number): boolean =>
  hasConstantShift(spec.options) && run.sweeps[sweep - 1].shift.kind !== 'chosen';

/** Every pole that stands at `from` moves. */
function movedPoles({ spec, run }: Start, from: Complex, to: Scalar): Options {
  if (run.method.options.includes('pole')) return { pole: to };
  const { diagonal = 'none', beta } = spec.options;
  const moved = (pole: Scalar): Scalar => (equals(toComplex(pole), from) ? to : pole);
  return {
    diagonal:
      diagonal !== 'none' && 'entries' in diagonal
        ? { entries: diagonal.entries.map(moved) }
        : { constant: moved(diagonal === 'none' ? 0 : diagonal.constant) },
    ...(typeof beta === 'object' && {
      beta: 'fixed' in beta ? { fixed: moved(beta.fixed) } : { entries: beta.entries.map(moved) },
    }),
  };
}

/** The options with the gripped shift or pole at another point. */
export function steered(start: Start, grip: Grip, point: Complex): Steered {
  const { interventions: made = [], ...options } = start.spec.options;
  const to = toScalar(...point);
  if ('listed' in grip) {
    const poles = start.spec.options.poles ?? DEFAULT_POLES;
    return rerunWith(start, { poles: poles.with(grip.listed, isFiniteComplex(point) ? to : 'infinity') });
  }
  if ('sweep' in grip && !sharesShift(start, grip.sweep)) {
    const { interventions, dropped } = branchWith(made, { sweep: grip.sweep, shift: to }, start.run);
    return { options: { ...options, interventions }, dropped };
  }
  return rerunWith(start, 'sweep' in grip ? { shift: { fixed: to } } : movedPoles(start, grip.pole, to));
}

/** A change to the whole run. Of the interventions, only a choice of shift still means the same after it. */
export function rerunWith({ spec }: Start, change: Options): Steered {
  const { interventions: made = [], ...options } = spec.options;
  const interventions = made.filter((item) => 'shift' in item);
  return {
    options: { ...options, ...change, ...(interventions.length > 0 && { interventions }) },
    dropped: made.filter((item) => !('shift' in item)),
  };
}

/** The step of another run that lies as far into the same sweep. */
function samePlace(before: TraceSummary, step: number, after: TraceSummary): number {
  const index = before.sweeps.findLastIndex(({ frames }) => frames.first <= step);
  const setUpEnd = ({ sweeps, length }: TraceSummary): number => (sweeps[0]?.frames.first ?? length) - 1;
  if (index < 0) return step === setUpEnd(before) ? setUpEnd(after) : Math.min(step, setUpEnd(after));
  const [old, frames] = [before.sweeps[index].frames, after.sweeps[index]?.frames];
  if (!frames) return after.length - 1;
  return step === old.last ? frames.last : Math.min(frames.last, frames.first + step - old.first);
}

/** For each run made by dragging, the run before the first drag. */
const origins = new WeakMap<RunSpec, RunSpec>();
/** For each viewer that is rerunning, the move that waits for its turn. */
const queues = new WeakMap<Viewer, { next?: () => Promise<void> }>();

async function rerun(viewer: Viewer, start: Start, spec: RunSpec, notice?: string): Promise<void> {
  const { selection, viewport, wanted } = viewer.getState();
  if (wanted?.source !== spec.source) return;
  const step = (run: TraceSummary): number => samePlace(start.run, start.step, run);
  if ((await viewer.open(spec, { step, likelyStep: start.step, selection, viewport })) === 'shown' && notice)
    viewer.notify(notice);
}

/** Reruns with other options, at the same place. One run is computed and at most one waits, however fast the drag. */
export async function steer(viewer: Viewer, start: Start, { options, dropped }: Steered): Promise<void> {
  const spec = branchOf(start.spec, options);
  origins.set(spec, origins.get(start.spec) ?? start.spec);
  const running = queues.has(viewer);
  const queue = queues.get(viewer) ?? {};
  queue.next = () => rerun(viewer, start, spec, noticeOf(dropped));
  if (running) return;
  queues.set(viewer, queue);
  while (queue.next) {
    const work: () => Promise<void> = queue.next;
    queue.next = undefined;
    await work();
    // The page gets to show each run before the next is asked for.
    await new Promise<void>(afterPaint);
  }
  queues.delete(viewer);
}

/** The moves of a drag come sooner than this. What need not follow them waits for such a pause. */
export const DRAG_PAUSE_MS = 120;

export const isSteered = (spec: RunSpec): boolean => origins.has(spec);

/** The options less the shifts that were chosen for single sweeps. Undefined if there are none, or if other interventions rest on them. */
export function withShiftsPutBack({ interventions = [], ...options }: Options): Options | undefined {
  return interventions.length > 0 && interventions.every((item) => 'shift' in item) ? options : undefined;
}

/** The run as it was before any drag. One that came from a link knows only which of its shifts were chosen. */
export function originOf(spec: RunSpec): RunSpec | undefined {
  const options = withShiftsPutBack(spec.options);
  return origins.get(spec) ?? (options && branchOf(spec, options));
}

/** Goes back to that run. */
export function resetSteering(viewer: Viewer): void {
  const { shown, step } = viewer.getState();
  const [run, origin] = shown ? [asRun(shown.run), originOf(shown.spec)] : [];
  const queue = queues.get(viewer);
  if (queue) queue.next = undefined;
  if (shown && run && origin) rerun(viewer, { spec: shown.spec, run, step }, origin);
}
