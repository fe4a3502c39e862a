import { proxy, type Remote, wrap } from 'comlink';
import type { RunSpec } from '../formats/run-spec.ts';
import { type Backend, Crashed, createSession, type Send, type Session, type SessionOptions } from './backend.ts';
import type { Host } from './worker/host.ts';

interface Thread {
  worker: Worker;
  host: Remote<Host>;
  /** The runs that the worker keeps, and how many sessions use each. */
  kept: Map<RunSpec, { id: number; sessions: number }>;
  crashed: boolean;
}

function threadOf(worker: Worker): Thread {
  const thread = { worker, host: wrap<Host>(worker), kept: new Map(), crashed: false };
  worker.addEventListener('error', () => {
    thread.crashed = true;
    worker.terminate();
  });
  return thread;
}

let lastId = 0;

function keep({ host, kept }: Thread, spec: RunSpec): { id: number; release(): void } {
  const entry = kept.get(spec) ?? { id: ++lastId, sessions: 0 };
  if (entry.sessions++ === 0) host.keep(entry.id, spec);
  kept.set(spec, entry);
  const release = (): void => {
    if (--entry.sessions > 0) return;
    kept.delete(spec);
    host.forget(entry.id);
  };
  return { id: entry.id, release };
}

function sessionOn(thread: Thread, { heavy, spec }: SessionOptions): Session {
  const { worker, host } = thread;
  const run = spec && keep(thread, spec);
  const pack = (value: unknown): unknown => {
    if (run && value === spec) return { keptRun: run.id };
    return typeof value === 'function' ? proxy(value) : value;
  };
  const send: Send = (module, name, values) => host.perform(module, name, ...values.map(pack));
  const crash = ({ message = '' }: ErrorEvent): void =>
    session.end(new Crashed(`The worker crashed. ${message}`.trim()));
  const session = createSession(send, () => {
    worker.removeEventListener('error', crash);
    run?.release();
    if (heavy && thread.kept.size === 0) worker.terminate();
  });
  worker.addEventListener('error', crash);
  return session;
}

export interface Pool extends Backend {
  /** Stops the shared workers, for when no session is open. They start again when they are needed. */
  rest(): void;
}

/** Computes in workers, each of which must call `serveModules`. */
export function createPool(startWorker: () => Worker): Pool {
  /** Light work shares two workers, so that a task does not hold up the next picture. */
  const shared = new Map<'recordings' | 'tasks', Thread>();
  const joined = new WeakMap<RunSpec, Thread>();

  function threadFor({ heavy, joint, spec }: SessionOptions): Thread {
    if (!heavy) {
      const purpose = spec ? 'recordings' : 'tasks';
      const last = shared.get(purpose);
      const thread = last && !last.crashed ? last : threadOf(startWorker());
      shared.set(purpose, thread);
      return thread;
    }
    if (!joint || !spec) return threadOf(startWorker());
    const last = joined.get(spec);
    const thread = last?.kept.has(spec) && !last.crashed ? last : threadOf(startWorker());
    joined.set(spec, thread);
    return thread;
  }

  return {
    open: (options = {}) => sessionOn(threadFor(options), options),
    rest() {
      for (const { worker } of shared.values()) worker.terminate();
      shared.clear();
    },
  };
}
