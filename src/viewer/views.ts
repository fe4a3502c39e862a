import type { StoreApi } from 'zustand/vanilla';
import type { RunSpec } from '../formats/run-spec.ts';
import { Crashed, type Session, Stopped } from './backend.ts';
import { displayOf, type ViewerState } from './state.ts';
import { messageOf } from './wording.ts';
import type { Display, View } from './worker/types.ts';

/** The current view, and one on either side. */
const KEPT_VIEWS = 3;

/** Calls back once the next frame has been painted, or soon if nothing paints. */
export function afterPaint(callback: () => void): void {
  if (typeof requestAnimationFrame === 'function') requestAnimationFrame(() => setTimeout(callback));
  else setTimeout(callback);
}

const keyOf = (step: number, display: Display): string => JSON.stringify([step, display]);

/**
 * Keeps the view on the step, until the function that it returns is called. One request is out at a time, so scrubbing
 * leaves no backlog. In a pause the next step is fetched, so that a key press need not wait for the worker.
 */
export function followSteps(
  { getState, setState, subscribe }: StoreApi<ViewerState>,
  { session, spec }: { session: Session; spec: RunSpec },
  firstDisplay: Display,
  onCrash: (error: Error) => void,
): () => void {
  const first = getState();
  /** Least recently used first. A view that could not be drawn is kept as its error. */
  const views = new Map<string, View | string>();
  let shownKey = keyOf(first.step, firstDisplay);
  let [direction, fetching, ended] = [1, false, false];

  function keep(key: string, drawn: View | string): void {
    views.delete(key);
    views.set(key, drawn);
    for (const old of [...views.keys()].slice(0, -KEPT_VIEWS)) views.delete(old);
  }

  async function fetchView(step: number, display: Display): Promise<void> {
    const key = keyOf(step, display);
    if (fetching || ended || views.has(key)) return;
    fetching = true;
    try {
      keep(key, await session.call((api) => api.runs.view(spec, step, display)));
    } catch (error) {
      if (error instanceof Crashed && !ended) onCrash(error);
      ended ||= error instanceof Crashed || error instanceof Stopped;
      keep(key, `Step ${step + 1} could not be drawn. ${messageOf(error)}`);
    }
    fetching = false;
    follow();
  }

  async function fetchAhead(): Promise<void> {
    const state = getState();
    const next = state.step + direction;
    if (state.progress !== undefined || next < 0 || next >= (state.shown?.run.length ?? 0)) return;
    const display = displayOf(state);
    await fetchView(next, display);
    const ahead = views.get(keyOf(next, display));
    if (!ended && typeof ahead === 'object') setState({ ahead });
  }

  function follow(): void {
    const state = getState();
    const display = displayOf(state);
    const key = keyOf(state.step, display);
    if (ended || key === shownKey) return;
    const drawn = views.get(key);
    if (drawn === undefined) {
      fetchView(state.step, display);
      return;
    }
    keep(key, drawn);
    shownKey = key;
    direction = Math.sign(state.step - (state.view?.frame.index ?? 0)) || direction;
    setState(typeof drawn === 'string' ? { error: drawn, playing: false } : { view: drawn });
    afterPaint(fetchAhead);
  }

  if (first.view) keep(shownKey, first.view);
  const unsubscribe = subscribe(follow);
  follow();
  // A drag has asked for its next run by then, and needs no step of this one.
  afterPaint(() => afterPaint(fetchAhead));
  return () => {
    ended = true;
    unsubscribe();
  };
}
