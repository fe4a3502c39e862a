import { expose } from 'comlink';
import type { RunSpec } from '../../formats/run-spec.ts';
import { type ModuleName, perform } from './modules.ts';

/** A kept run is the same object in every call, which is how its recording is found again. */
const kept = new Map<number, RunSpec>();

const unpack = (value: unknown): unknown =>
  value && typeof value === 'object' && 'keptRun' in value ? kept.get(value.keptRun as number) : value;

const host = {
  keep: (id: number, spec: RunSpec): void => void kept.set(id, spec),
  forget: (id: number): void => void kept.delete(id),
  perform: (module: ModuleName, name: string, ...values: unknown[]) => perform(module, name, values.map(unpack)),
};

export type Host = typeof host;

expose(host);
