import type { Backend } from '../viewer/backend.ts';
import { createPool } from '../viewer/pool.ts';
import { sameThread } from '../viewer/same-thread.ts';
import { serveModules } from '../viewer/worker/host.ts';
import type { ModuleTable } from '../viewer/worker/perform.ts';

const WORKER_NAME = 'eigenchase';

/** Does nothing unless the script is running as one of its own workers. */
export function serveIfWorker(modules: ModuleTable): void {
  if (globalThis.document || Reflect.get(globalThis, 'name') !== WORKER_NAME) return;
  serveModules(modules);
  postMessage('ready');
}

interface Started {
  backend: Backend;
  stop(): void;
}

/** The workers run the script's own source, so the numerical code is held once and nothing is fetched. */
async function start(modules: ModuleTable): Promise<Started> {
  const address = URL.createObjectURL(new Blob([`(${wholeScript})()`], { type: 'text/javascript' }));
  const startWorker = (): Worker => new Worker(address, { name: WORKER_NAME });
  try {
    const spare = [startWorker()];
    await new Promise((onmessage, onerror) => Object.assign(spare[0], { onmessage, onerror }));
    const pool = createPool(() => spare.pop() ?? startWorker());
    const stop = (): void => {
      spare.pop()?.terminate();
      pool.rest();
      URL.revokeObjectURL(address);
    };
    return { backend: pool, stop };
  } catch {
    // The page's content security policy forbids such workers.
    URL.revokeObjectURL(address);
    return { backend: sameThread(modules), stop: () => undefined };
  }
}

export interface Lease {
  backend: Promise<Backend>;
  release(): void;
}

/** One backend for all the elements of a page. It starts with the first lease, and stops with the last. */
export function sharedBackend(modules: ModuleTable): () => Lease {
  let started: Promise<Started> | undefined;
  let leases = 0;
  return () => {
    leases++;
    started ??= start(modules);
    return {
      backend: started.then(({ backend }) => backend),
      release() {
        if (--leases > 0) return;
        started?.then(({ stop }) => stop());
        started = undefined;
      },
    };
  };
}
