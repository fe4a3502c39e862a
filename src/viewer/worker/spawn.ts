import { type Remote, wrap } from 'comlink';
import type { WorkerApi } from './main.ts';

export interface WorkerHandle<Api = WorkerApi> {
  /** Rejects if the work throws, or if the worker crashes or is stopped first. */
  call<T>(work: (api: Remote<Api>) => Promise<T>): Promise<T>;
  stop(): void;
}

/** What pending calls reject with when their worker is stopped on purpose. */
export class Stopped extends Error {}

export class Crashed extends Error {}

/** A computation is cancelled by stopping its worker. */
export function handleOf<Api>(worker: Worker): WorkerHandle<Api> {
  const api = wrap<Api>(worker);
  const pending = new Set<(error: Error) => void>();
  let failure: Error | undefined;
  const end = (error: Error): void => {
    failure ??= error;
    worker.terminate();
    for (const reject of pending) reject(failure);
    pending.clear();
  };
  worker.addEventListener('error', (event) => end(new Crashed(`The worker crashed. ${event.message ?? ''}`.trim())));
  return {
    call: (work) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        pending.add(reject);
        work(api)
          .then(resolve, reject)
          .finally(() => pending.delete(reject));
      }),
    stop: () => end(new Stopped('Stopped.')),
  };
}

export const spawnWorker = (): WorkerHandle =>
  handleOf(new Worker(new URL('./main.ts', import.meta.url), { type: 'module' }));
