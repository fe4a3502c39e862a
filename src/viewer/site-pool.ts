import { createPool } from './pool.ts';

export const workerPool = createPool(
  () => new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' }),
);
