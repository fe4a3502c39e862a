import { type ChaseState, messageOf, useChase } from '../app/state/store.ts';
import { afterPaint } from './after-paint.ts';
import { Crashed, Stopped, type WorkerHandle } from './worker/spawn.ts';
import type { Display, View } from './worker/types.ts';

const { getState, setState } = useChase;

/** The current view, and one on either side. */
const KEPT_VIEWS = 3;

export const displayOf = ({ numbers, full, viewport }: ChaseState): Display => ({ numbers, full, ...viewport });

const keyOf = (step: number, display: Display): string => JSON.stringify([step, display]);

/**
 * Keeps the view on the step, until the function that it returns is called. One request is out at a time, so scrubbing
 * leaves no backlog. In a pause the next step is fetched, so that a key press need not wait for the worker.
 */
export function followSteps(worker: WorkerHandle, firstDisplay: Display, onCrash: (error: Error) => void): () => void {
  const first = getState();
  /** Least recently used first. A view that could not be drawn is kept as its error. */
  const views = new Map<string, View | string>();
  let shownKey = keyOf(first.step, firstDisplay);
  let [direction, fetching, ended] = [1, false, false];

  function keep(key: string, outcome: View | string): void {
    views.delete(key);
    views.set(key, outcome);
    for (const old of [...views.keys()].slice(0, -KEPT_VIEWS)) views.delete(old);
  }

  async function fetchView(step: number, display: Display): Promise<void> {
    const key = keyOf(step, display);
    if (fetching || ended || views.has(key)) return;
    fetching = true;
    try {
      keep(key, await worker.call((api) => api.view(step, display)));
    } catch (error) {
      if (error instanceof Crashed && !ended) onCrash(error);
      ended ||= error instanceof Crashed || error instanceof Stopped;
      keep(key, `Step ${step + 1} could not be drawn. ${messageOf(error)}`);
    }
    fetching = false;
    follow();
  }

  function fetchAhead(): void {
    const state = getState();
    const next = state.step + direction;
    if (next >= 0 && next < (state.shown?.run.length ?? 0)) fetchView(next, displayOf(state));
  }

  function follow(): void {
    const state = getState();
    const display = displayOf(state);
    const key = keyOf(state.step, display);
    if (ended || key === shownKey) return;
    const outcome = views.get(key);
    if (outcome === undefined) {
      fetchView(state.step, display);
      return;
    }
    keep(key, outcome);
    shownKey = key;
    direction = Math.sign(state.step - (state.view?.frame.index ?? 0)) || direction;
    setState(typeof outcome === 'string' ? { error: outcome, playing: false } : { view: outcome });
    afterPaint(fetchAhead);
  }

  if (first.view) keep(shownKey, first.view);
  const unsubscribe = useChase.subscribe(follow);
  follow();
  afterPaint(fetchAhead);
  return () => {
    ended = true;
    unsubscribe();
  };
}
