import { expose } from 'comlink';
import { buildExample } from '../../core/problems/gallery/index.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { RunSpec, Source } from '../../formats/run-spec.ts';
import { suitedTo, traceProblem } from './current-run.ts';
import type * as onDemand from './on-demand.ts';
import type { TraceSummary } from './types.ts';
import { view } from './view.ts';

/** An example needs none of the readers. */
async function problemOf(source: Source): Promise<Problem> {
  if ('example' in source) return buildExample(source.example, source.size, source.seed, source);
  return (await import('../../formats/load-source.ts')).loadSource(source);
}

/** What the first diagram needs. The rest is fetched when it is first called. */
const essentials = {
  recordTrace: async (spec: RunSpec, onProgress?: (share: number) => void): Promise<TraceSummary> =>
    traceProblem(await problemOf(spec.source), spec, onProgress),
  withSuitableMethod: async (spec: RunSpec): Promise<RunSpec> => suitedTo(await problemOf(spec.source), spec),
  view,
};

export type WorkerApi = typeof essentials & typeof onDemand;

const fetched =
  (name: PropertyKey) =>
  async (...values: unknown[]): Promise<unknown> =>
    Reflect.get(await import('./on-demand.ts'), name)(...values);

expose(new Proxy(essentials, { get: (own, name) => Reflect.get(own, name) ?? fetched(name) }));
