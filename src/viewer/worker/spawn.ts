import { type Remote, wrap } from 'comlink';
import type { RunSpec } from '../../formats/run-spec.ts';
import { Stopped } from '../backend.ts';
import type * as onDemand from './on-demand.ts';
import type { Display, TraceSummary, View } from './types.ts';

export type WorkerApi = typeof onDemand & {
  recordTrace(spec: RunSpec): TraceSummary;
  view(index: number, display?: Display): View;
};
export interface WorkerHandle<Api = WorkerApi> {
  call<T>(work: (api: Remote<Api>) => Promise<T>): Promise<T>;
  stop(): void;
}
export { Stopped };
export function handleOf<Api>(worker: Worker): WorkerHandle<Api> {
  const api = wrap<Api>(worker);
  return { call: (work) => work(api), stop: () => worker.terminate() };
}
export const spawnWorker = (): WorkerHandle =>
  handleOf(new Worker(new URL('./on-demand.ts', import.meta.url), { type: 'module' }));
