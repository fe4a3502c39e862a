import { proxy } from 'comlink';
import { create } from 'zustand';
import { type Direction, type Hit, listedHit, needsReplay } from '../../../../core/analysis/breakpoints.ts';
import type { Range } from '../../../../core/numeric/matrix.ts';
import { MAX_MONITORED_ORDER } from '../../../../core/problems/limits.ts';
import { Stopped, spawnWorker, type WorkerHandle } from '../../../../viewer/worker/spawn.ts';
import { type ChaseState, messageOf, useChase } from '../../../state/store.ts';
import { activeBreakpoints } from './list.ts';
import { describeHit } from './wording.ts';

type Shown = NonNullable<ChaseState['shown']>;

/** The share done of the search under way, and how the last one ended. */
export const useSearch = create<{ progress?: number; message?: string }>(() => ({}));

/** Steps that playing has searched at a time. */
const LOOK_AHEAD = 64;

/** Keeps its own recording of the run shown from one search to the next. */
let worker: WorkerHandle | undefined;
/** The steps that playing knows of. Only the last may be a hit. */
let ahead: (Range & { hit?: Hit }) | undefined;

const searching = (): boolean => useSearch.getState().progress !== undefined;

function stopWorker(): void {
  worker?.stop();
  worker = undefined;
  useSearch.setState({ progress: undefined });
}

async function findHit({ spec, run }: Shown, range: Range, direction: Direction): Promise<Hit | undefined> {
  const breakpoints = activeBreakpoints();
  const listed = listedHit(run, breakpoints, range, direction);
  const replayed = breakpoints.filter(needsReplay);
  if (replayed.length === 0) return listed;
  if (run.order > MAX_MONITORED_ORDER && replayed.some(({ kind }) => kind === 'error')) {
    throw new Error(`The error of the picture is measured up to order ${MAX_MONITORED_ORDER}: switch that one off.`);
  }
  const rest = listed ? { ...range, [direction > 0 ? 'last' : 'first']: listed.frame } : range;
  const recorded = worker !== undefined;
  const own = worker ?? spawnWorker();
  worker = own;
  let pending = true;
  const onProgress = (progress: number): void => {
    if (pending) useSearch.setState({ progress });
  };
  onProgress(0);
  try {
    if (!recorded) await own.call((api) => api.prepareScans(spec));
    return (await own.call((api) => api.scanBreakpoints(replayed, rest, direction, proxy(onProgress)))) ?? listed;
  } finally {
    pending = false;
    if (worker === own) useSearch.setState({ progress: undefined });
  }
}

function fail(error: unknown): void {
  if (error instanceof Stopped) return;
  stopWorker();
  useChase.setState({ playing: false });
  useSearch.setState({ message: `The search failed. ${messageOf(error)}` });
}

function stopAt(hit: Hit): void {
  useChase.setState({ step: hit.frame, playing: false });
  useSearch.setState({ message: describeHit(hit) });
}

export function cancelSearch(): void {
  stopWorker();
  useChase.setState({ playing: false });
  useSearch.setState({ message: 'The search was cancelled.' });
}

/** With no hit in that direction, the step stays where it is. */
export function runToBreakpoint(direction: Direction): void {
  const { shown, step } = useChase.getState();
  if (!shown || searching()) return;
  if (activeBreakpoints().length === 0) {
    useChase.setState({ notice: 'No breakpoint is switched on. Add one under Debug, Breakpoints.' });
    return;
  }
  useChase.setState({ playing: false });
  const range = direction > 0 ? { first: step + 1, last: shown.run.length - 1 } : { first: 0, last: step - 1 };
  const none = `No breakpoint is hit between here and the ${direction > 0 ? 'end' : 'start'}.`;
  findHit(shown, range, direction).then((hit) => (hit ? stopAt(hit) : useSearch.setState({ message: none })), fail);
}

/** Whether playing must leave its move to this step out: the step is still being searched, or it has stopped there. */
export function holdsPlaying(shown: Shown, next: number): boolean {
  if (activeBreakpoints().length === 0) return false;
  if (ahead && ahead.first <= next && next <= ahead.last) {
    if (ahead.hit?.frame !== next) return false;
    stopAt(ahead.hit);
  } else if (!searching()) {
    const range = { first: next, last: Math.min(shown.run.length - 1, next + LOOK_AHEAD) };
    findHit(shown, range, 1).then((hit) => {
      ahead = { first: next, last: hit?.frame ?? range.last, hit };
    }, fail);
  }
  return true;
}

useChase.subscribe((now, before) => {
  const changed = now.shown !== before.shown || now.breakpoints !== before.breakpoints;
  if (changed) ahead = undefined;
  if (now.shown !== before.shown || (changed && searching())) stopWorker();
  if (changed || now.step !== before.step) useSearch.setState({ message: undefined });
});
