import { expose } from 'comlink';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { ModuleName } from './modules.ts';
import { type ModuleTable, perform } from './perform.ts';

export interface Host {
  keep(id: number, spec: RunSpec): void;
  forget(id: number): void;
  perform(module: ModuleName, name: string, ...values: unknown[]): Promise<unknown>;
}

/** Makes this worker answer a pool's calls. */
export function serveModules(table: ModuleTable): void {
  /** A kept run is the same object in every call, which is how its recording is found again. */
  const kept = new Map<number, RunSpec>();
  const unpack = (value: unknown): unknown =>
    value && typeof value === 'object' && 'keptRun' in value ? kept.get(value.keptRun as number) : value;
  expose({
    keep: (id, spec) => void kept.set(id, spec),
    forget: (id) => void kept.delete(id),
    perform: (module, name, ...values) => perform(table, module, name, values.map(unpack)),
  } satisfies Host);
}
