import { useEffect, useState } from 'react';
import type { RunSpec } from '../../formats/run-spec.ts';
import { type Api, isLarge } from '../../viewer/backend.ts';
import { type Answer, serve } from './use-task.ts';
import { useBackend, useShown } from './viewer.tsx';

/** Gives one answer, or yields ever fuller ones. A newer query cancels it at its next yield. */
export type Query<T> = (api: Api, spec: RunSpec) => Promise<T> | AsyncIterable<T>;

/**
 * Asks about the run shown. The latest answer is `stale` until it belongs to this (memoized) query. One query is worked
 * on and at most one waits, so playing faster than the answers can follow builds no backlog. Unless `heavy` says
 * otherwise, the queries about a large run get a worker of their own.
 */
export function useQuery<T>(query: Query<T> | undefined, heavy?: boolean): Answer<T> & { stale: boolean } {
  const backend = useBackend();
  const shown = useShown();
  const { spec, run } = shown;
  const [queue, setQueue] = useState<{ run: typeof run; add(query: Query<T>): void }>();
  const [latest, setLatest] = useState<{ spec: RunSpec; query: Query<T>; answer: Answer<T> }>();
  const wanted = query !== undefined;

  useEffect(() => {
    if (!wanted) return undefined;
    const session = backend.open({ heavy: heavy ?? isLarge(run.order), spec });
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
    setQueue({ run, add });
    return session.close;
  }, [backend, spec, run, heavy, wanted]);

  useEffect(() => {
    if (query && queue?.run === run) queue.add(query);
  }, [queue, run, query]);

  if (!query || !latest) return { stale: false };
  return { ...latest.answer, stale: latest.spec !== spec || latest.query !== query };
}
