import { proxy, type Remote, wrap } from 'comlink';
import type { RunSpec } from '../formats/run-spec.ts';
import { type Backend, Crashed, createSession, type Send, type SessionOptions } from './backend.ts';
import type { Host } from './worker/main.ts';

interface Thread {
  worker: Worker;
  host: Remote<Host>;
  /** The runs that the worker keeps, and how many sessions use each. */
  kept: Map<RunSpec, { id: number; sessions: number }>;
  crashed: boolean;
}

function startThread(): Thread {
  const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
  const thread = { worker, host: wrap<Host>(worker), kept: new Map(), crashed: false };
  worker.addEventListener('error', () => {
    thread.crashed = true;
    worker.terminate();
  });
  return thread;
}

/** Light work shares two workers, so that a task does not hold up the next picture. */
const shared: { recordings?: Thread; tasks?: Thread } = {};
let lastId = 0;

function sharedThread(purpose: keyof typeof shared): Thread {
  const thread = shared[purpose];
  if (thread && !thread.crashed) return thread;
  shared[purpose] = startThread();
  return shared[purpose];
}

const joined = new WeakMap<RunSpec, Thread>();

function threadFor({ heavy, joint, spec }: SessionOptions): Thread {
  if (!heavy) return sharedThread(spec ? 'recordings' : 'tasks');
  if (!joint || !spec) return startThread();
  const last = joined.get(spec);
  const thread = last?.kept.has(spec) && !last.crashed ? last : startThread();
  joined.set(spec, thread);
  return thread;
}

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

export const workerPool: Backend = {
  open(options = {}) {
    const { heavy, spec } = options;
    const thread = threadFor(options);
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
  },
};
