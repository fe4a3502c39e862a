import type { RunSpec, Source } from '../formats/run-spec.ts';
import type { ModuleName, Modules } from './worker/modules.ts';

type Promised<F> = F extends (...values: infer Values) => infer Result
  ? (...values: Values) => Promise<Awaited<Result>>
  : never;

/** The functions of the worker's modules, such as `api.runs.view(spec, step)`. */
export type Api = { [Module in ModuleName]: { [Name in keyof Modules[Module]]: Promised<Modules[Module][Name]> } };

export interface Session {
  /** Rejects if the work throws, or if the session crashes or is closed first. */
  call<T>(work: (api: Api) => Promise<T>): Promise<T>;
  close(): void;
}

export interface SessionOptions {
  /** Heavy work holds up nothing else, and is stopped when its session closes. */
  heavy?: boolean;
  /** Heavy sessions about the same run that say so have one worker, and so one recording. It stops with the last. */
  joint?: boolean;
  /** The run that the session asks about. It is sent once, and its recording is kept while the session is open. */
  spec?: RunSpec;
}

/** Where computations run. */
export interface Backend {
  open(options?: SessionOptions): Session;
}

/** What pending calls reject with when their session is closed. */
export class Stopped extends Error {}

export class Crashed extends Error {}

const MAX_SMALL_ORDER = 32;
const MAX_SMALL_BYTES = 50_000;

/** Whether work on a problem of this order is heavy. */
export const isLarge = (order: number): boolean => order > MAX_SMALL_ORDER;

/** Joins the session in which a viewer has recorded this run. */
export const atRecording = ({ spec, run }: { spec: RunSpec; run: { order: number } }): SessionOptions => ({
  spec,
  heavy: isBulky(spec.source) || isLarge(run.order),
  joint: true,
});

/** Whether merely reading the problem is heavy. */
export function isBulky(source: Source): boolean {
  if ('example' in source) return isLarge(source.size ?? 0);
  if ('pair' in source) return source.pair.some(isBulky);
  return ('text' in source ? source.text : source.base64).length > MAX_SMALL_BYTES;
}

export const isBulkyFile = ({ size }: Blob): boolean => size > MAX_SMALL_BYTES;

/** Does one piece of work in a session of its own. */
export function callOnce<T>(backend: Backend, options: SessionOptions, work: (api: Api) => Promise<T>): Promise<T> {
  const session = backend.open(options);
  return session.call(work).finally(session.close);
}

export type Send = (module: ModuleName, name: string, values: unknown[]) => Promise<unknown>;

const lookUp = <T>(find: (name: string) => unknown): T =>
  new Proxy({}, { get: (_, name) => find(name as string) }) as T;

/** A session over any way of sending calls. `end` fails it for good, and calls `release` the first time. */
export function createSession(send: Send, release?: () => void): Session & { end(reason: Error): void } {
  const pending = new Set<(reason: Error) => void>();
  let ending: Error | undefined;
  const unlessEnded = <T>(start: () => Promise<T>): Promise<T> =>
    new Promise((resolve, reject) => {
      if (ending) throw ending;
      pending.add(reject);
      start()
        .then(resolve, reject)
        .finally(() => pending.delete(reject));
    });
  const api = lookUp<Api>((module) =>
    lookUp(
      (name) =>
        (...values: unknown[]) =>
          unlessEnded(() => send(module as ModuleName, name, values)),
    ),
  );
  const end = (reason: Error): void => {
    if (ending) return;
    ending = reason;
    release?.();
    for (const reject of pending) reject(reason);
  };
  return { call: (work) => unlessEnded(() => work(api)), close: () => end(new Stopped('Stopped.')), end };
}
