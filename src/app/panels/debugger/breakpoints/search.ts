import * as v from 'valibot';
import { createStore, type StoreApi } from 'zustand';
import {
  type Breakpoint,
  BreakpointsSchema,
  type Direction,
  type Hit,
  listedHit,
  needsReplay,
} from '../../../../core/analysis/breakpoints.ts';
import type { Range } from '../../../../core/numeric/matrix.ts';
import { MAX_MONITORED_ORDER } from '../../../../core/problems/limits.ts';
import { useViewer } from '../../../../react/hooks/viewer.tsx';
import { isLarge, type Session, Stopped } from '../../../../viewer/backend.ts';
import type { Viewer } from '../../../../viewer/viewer.ts';
import { messageOf } from '../../../../viewer/wording.ts';
import type { TraceSummary } from '../../../../viewer/worker/types.ts';
import { describeHit } from './wording.ts';

/** Steps that playing has searched at a time. */
const LOOK_AHEAD = 64;
const MAX_LIGHT_STEPS = 2_000;

/** Whether a look at every step of a run takes too long to share a worker. */
export const isSlowToScan = ({ order, length }: TraceSummary): boolean => isLarge(order) || length > MAX_LIGHT_STEPS;

/** Undefined if a link has brought something else than breakpoints. */
export function readBreakpoints(stored: unknown): Breakpoint[] | undefined {
  const parsed = v.safeParse(BreakpointsSchema, stored ?? []);
  return parsed.success ? parsed.output : undefined;
}

export interface BreakpointSearch {
  /** The share done of the search under way, and how the last one ended. */
  status: StoreApi<{ progress?: number; message?: string }>;
  /** With no hit in that direction, the step stays where it is. */
  runTo(direction: Direction): void;
  cancel(): void;
}

function createSearch(viewer: Viewer): BreakpointSearch {
  const status: BreakpointSearch['status'] = createStore(() => ({}));
  /** Stays open from one search to the next, so that a long run is recorded once. */
  let session: Session | undefined;
  /** The steps that playing knows of. Only the last may be a hit. */
  let ahead: (Range & { hit?: Hit }) | undefined;

  const active = (): Breakpoint[] => (readBreakpoints(viewer.getState().breakpoints) ?? []).filter(({ off }) => !off);
  const searching = (): boolean => status.getState().progress !== undefined;

  function closeSession(): void {
    session?.close();
    session = undefined;
    status.setState({ progress: undefined });
  }

  function abandon(message: string): void {
    closeSession();
    viewer.pause();
    status.setState({ message });
  }

  function fail(error: unknown): void {
    if (!(error instanceof Stopped)) abandon(`The search failed. ${messageOf(error)}`);
  }

  function stopAt(hit: Hit): void {
    viewer.seek(hit.frame);
    status.setState({ message: describeHit(hit) });
  }

  async function findHit(first: number, last: number, direction: Direction): Promise<Hit | undefined> {
    const { shown } = viewer.getState();
    if (!shown) return undefined;
    const { spec, run } = shown;
    const range = { first, last: Math.min(last, run.length - 1) };
    const listed = listedHit(run, active(), range, direction);
    const replayed = active().filter(needsReplay);
    if (replayed.length === 0) return listed;
    if (run.order > MAX_MONITORED_ORDER && replayed.some(({ kind }) => kind === 'error')) {
      throw new Error(`The error of the picture is measured up to order ${MAX_MONITORED_ORDER}: switch that one off.`);
    }
    const rest = listed ? { ...range, [direction > 0 ? 'last' : 'first']: listed.frame } : range;
    session ??= viewer.session(isSlowToScan(run));
    const own = session;
    const onProgress = (progress: number): void => {
      if (session === own && searching()) status.setState({ progress });
    };
    status.setState({ progress: 0 });
    const hit = await own.call((api) => api.breakpoints.scanBreakpoints(spec, replayed, rest, direction, onProgress));
    status.setState({ progress: undefined });
    return hit ?? listed;
  }

  function runTo(direction: Direction): void {
    if (searching()) return;
    if (active().length === 0) {
      viewer.notify('No breakpoint is switched on. Add one under Debug, Breakpoints.');
      return;
    }
    viewer.pause();
    const { step } = viewer.getState();
    const search = direction > 0 ? findHit(step + 1, Number.POSITIVE_INFINITY, 1) : findHit(0, step - 1, -1);
    const message = `No breakpoint is hit between here and the ${direction > 0 ? 'end' : 'start'}.`;
    search.then((hit) => (hit ? stopAt(hit) : status.setState({ message })), fail);
  }

  // Playing is held while its next step is being searched, and when it has stopped there.
  viewer.guardPlaying((next) => {
    if (active().length === 0) return false;
    if (ahead && ahead.first <= next && next <= ahead.last) {
      if (ahead.hit?.frame !== next) return false;
      stopAt(ahead.hit);
    } else if (!searching()) {
      findHit(next, next + LOOK_AHEAD, 1).then((hit) => {
        ahead = { first: next, last: hit?.frame ?? next + LOOK_AHEAD, hit };
      }, fail);
    }
    return true;
  });

  viewer.subscribe((now, before) => {
    const changed = now.shown !== before.shown || now.breakpoints !== before.breakpoints;
    if (changed) ahead = undefined;
    if (now.shown !== before.shown || (changed && searching())) closeSession();
    if (changed || now.step !== before.step) status.setState({ message: undefined });
  });

  return { status, runTo, cancel: () => abandon('The search was cancelled.') };
}

const searches = new WeakMap<Viewer, BreakpointSearch>();

/** The one search of the viewer in context. From its first use on, playing pauses at the viewer's breakpoints. */
export function useBreakpointSearch(): BreakpointSearch {
  const viewer = useViewer();
  const search = searches.get(viewer) ?? createSearch(viewer);
  searches.set(viewer, search);
  return search;
}
