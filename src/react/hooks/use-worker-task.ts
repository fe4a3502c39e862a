import type { Remote } from 'comlink';
import { startTransition, useEffect, useState } from 'react';
import type { WorkerApi } from '../../viewer/worker/spawn.ts';
import { Stopped, spawnWorker } from '../../viewer/worker/spawn.ts';

export type Task<T> = (api: Remote<WorkerApi>) => Promise<T>;

/** Empty while it is pending. */
export interface Outcome<T> {
  value?: T;
  error?: string;
}

/** Runs a memoized task in a worker of its own, which is stopped when the task ends or is replaced. */
export function useWorkerTask<T>(task: Task<T> | undefined): Outcome<T> {
  const [finished, setFinished] = useState<Outcome<T> & { task: Task<T> }>();
  useEffect(() => {
    if (!task) return undefined;
    const worker = spawnWorker();
    worker
      .call(task)
      .then(
        (value) => startTransition(() => setFinished({ task, value })),
        (error: Error) => error instanceof Stopped || setFinished({ task, error: error.message }),
      )
      .finally(worker.stop);
    return worker.stop;
  }, [task]);
  return finished && finished.task === task ? finished : {};
}
