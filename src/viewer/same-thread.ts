import { type Backend, createSession } from './backend.ts';
import { type ModuleTable, perform } from './worker/perform.ts';

/** Computes without a worker. A call that has begun cannot be stopped, but its answer is dropped. */
export const sameThread = (table: ModuleTable): Backend => ({
  open: () => createSession((module, name, values) => perform(table, module, name, values)),
});
