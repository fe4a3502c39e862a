import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { htmlFileScript } from './scripts/html-file-plugin.ts';
import { offline } from './scripts/offline-plugin.ts';
import { PAGE_CHUNKS, WORKER_CHUNKS } from './scripts/page-chunks.ts';

const NUMERICAL_CODE = /\/(src\/(core|formats|diagram|lessons|experiments)|test\/support)\/.*\.ts$/;
const IN_BROWSER = { globalSetup: 'test/browser/support/global-setup.ts', expect: { poll: { timeout: 15_000 } } };

export default defineConfig({
  base: './',
  plugins: [react(), htmlFileScript(), offline()],
  // A browser that cannot preload modules still loads them, so the first diagram carries no polyfill for that.
  build: { outDir: 'dist/page', modulePreload: { polyfill: false }, rolldownOptions: { output: PAGE_CHUNKS } },
  worker: { format: 'es', rolldownOptions: { output: WORKER_CHUNKS } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 60_000,
    // A worker keeps its modules, and its browser, from one file to the next.
    isolate: false,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,process,package}/**'],
          // Node itself loads the numerical code. In Vitest's loader every imported name is a getter, which is slow.
          server: { deps: { external: [NUMERICAL_CODE] } },
          execArgv: [
            // Many small runs of many methods: by default V8 spends half of the time on optimizing and on garbage.
            '--no-turbo-inlining',
            '--single-threaded-gc',
            '--min-semi-space-size=16',
            '--enable-source-maps',
            '--import',
            new URL('test/support/register-loader.mjs', import.meta.url).href,
          ],
        },
      },
      { extends: true, test: { name: 'process', include: ['test/process/*.test.ts'] } },
      { extends: true, test: { name: 'package', include: ['test/package/*.test.ts'], ...IN_BROWSER } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          ...IN_BROWSER,
          // On a busy CI machine a test can outrun the page. A real fault fails both times.
          retry: process.env.CI ? 1 : 0,
        },
      },
    ],
  },
});
