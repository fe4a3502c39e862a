import type { Remote } from 'comlink';
import { startTransition, useEffect, useState } from 'react';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { WorkerApi } from '../../viewer/worker/spawn.ts';
import { Stopped, spawnWorker } from '../../viewer/worker/spawn.ts';
import type { Outcome } from './use-worker-task.ts';

/** Yields ever fuller answers. A newer query cancels it at its next yield. */
export type Query<T> = (api: Remote<WorkerApi>) => AsyncIterable<T>;

interface Service<T> {
  spec: RunSpec;
  ask(query: Query<T>): void;
  stop(): void;
}

interface Answer<T> extends Outcome<T> {
  spec: RunSpec;
  query: Query<T>;
}

/** One query is worked on and at most one waits, so playing faster than the answers can follow builds no backlog. */
function startService<T>(spec: RunSpec, onAnswer: (answer: Answer<T>) => void): Service<T> {
  const worker = spawnWorker();
  let recorded: Promise<unknown> | undefined;
  let waiting: Query<T> | undefined;
  let busy = false;

  async function serve(query: Query<T>): Promise<void> {
    [busy, waiting] = [true, undefined];
    try {
      recorded ??= worker.call((api) => api.recordTrace(spec));
      await recorded;
      await worker.call(async (api) => {
        for await (const value of query(api)) {
          onAnswer({ spec, query, value });
          if (waiting) return;
        }
      });
    } catch (error) {
      if (error instanceof Stopped) return;
      onAnswer({ spec, query, error: (error as Error).message });
    }
    busy = false;
    if (waiting) void serve(waiting);
  }

  function ask(query: Query<T>): void {
    if (busy) waiting = query;
    else void serve(query);
  }

  return { spec, ask, stop: worker.stop };
}

/**
 * Asks a worker that keeps its own recording of the run. The latest answer is `stale` until it belongs to this
 * (memoized) query. Without one, no worker is started.
 */
export function useRunQuery<T>(spec: RunSpec, query: Query<T> | undefined): Outcome<T> & { stale: boolean } {
  const [service, setService] = useState<Service<T>>();
  const [answer, setAnswer] = useState<Answer<T>>();
  const wanted = query !== undefined;

  useEffect(() => {
    if (!wanted) return undefined;
    const started = startService<T>(spec, (latest) => startTransition(() => setAnswer(latest)));
    setService(started);
    return started.stop;
  }, [spec, wanted]);

  useEffect(() => {
    if (query && service?.spec === spec) service.ask(query);
  }, [service, spec, query]);

  if (!query || !answer) return { stale: false };
  return { value: answer.value, error: answer.error, stale: answer.spec !== spec || answer.query !== query };
}
