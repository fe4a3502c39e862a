import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { offline } from './scripts/offline-plugin.ts';

export default defineConfig({
  base: './',
  plugins: [react(), offline()],
  build: { outDir: 'dist/page' },
  // Safari runs a worker's entry a second time if a chunk imports it, so shared code is kept out of the entry.
  worker: { format: 'es', rolldownOptions: { preserveEntrySignatures: 'strict' } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/browser/**'], isolate: false },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/support/global-setup.ts',
          expect: { poll: { timeout: 15_000 } },
          // After the unit tests, so that they do not starve the page of processor time.
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
