import { useEffect, useRef, useState } from 'react';
import type { RunSpec } from '../../formats/run-spec.ts';
import { type Api, atRecording } from '../../viewer/backend.ts';
import { type Answer, serve } from './use-task.ts';
import { useBackend, useShownRun } from './viewer.tsx';

/** Gives one answer, or yields ever fuller ones. A newer query cancels it at its next yield. */
export type Query<T> = (api: Api, spec: RunSpec) => Promise<T> | AsyncIterable<T>;

/**
 * Where a query is answered. Stepping waits for one that is `light`, since it shares the viewer's recording. One that is
 * `heavy` records the run in a worker of its own. A `task` needs no recording, and goes with the other light tasks.
 */
export type Load = 'light' | 'heavy' | 'task';

/**
 * Asks about the run shown. The latest answer is `stale` until it belongs to this (memoized) query. One query is worked
 * on and at most one waits, so playing faster than the answers can follow builds no backlog.
 */
export function useQuery<T>(query: Query<T> | undefined, load: Load = 'light'): Answer<T> & { stale: boolean } {
  const backend = useBackend();
  const { spec, run } = useShownRun();
  const enqueue = useRef<(query: Query<T>) => void>(undefined);
  const [latest, setLatest] = useState<{ spec: RunSpec; query: Query<T>; answer: Answer<T> }>();
  const wanted = query !== undefined;

  useEffect(() => {
    if (!wanted) return undefined;
    const session = backend.open({ light: atRecording({ spec, run }), heavy: { heavy: true, spec }, task: {} }[load]);
    let waiting: Query<T> | undefined;
    let busy = false;
    const add = async (next: Query<T>): Promise<void> => {
      waiting = busy ? next : undefined;
      if (busy) return;
      busy = true;
      await serve(
        session,
        (api) => next(api, spec),
        (answer) => setLatest({ spec, query: next, answer }),
        () => waiting !== undefined,
      );
      busy = false;
      if (waiting) add(waiting);
    };
    enqueue.current = add;
    return session.close;
  }, [backend, spec, run, load, wanted]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: each new session is asked again
  useEffect(() => {
    if (query) enqueue.current?.(query);
  }, [backend, spec, run, load, query]);

  if (!query || !latest) return { stale: false };
  return { ...latest.answer, stale: latest.spec !== spec || latest.query !== query };
}
