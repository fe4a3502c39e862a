import { type Backend, createSession } from './backend.ts';
import { perform } from './worker/modules.ts';

/** Computes without a worker. A call that has begun cannot be stopped, but its answer is dropped. */
export const sameThread: Backend = { open: () => createSession(perform) };
