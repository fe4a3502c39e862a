import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { type Plugin, preview } from 'vite';
import type { TestProject } from 'vitest/node';
import { findBrowser } from './find-browser.ts';
import type { BrowserProgram } from './launch.ts';

declare module 'vitest' {
  interface ProvidedContext {
    browserProgram: BrowserProgram;
    origin: string;
  }
}

/** Where a tab waits between two tests. It is of the site's origin, so that the tab keeps its process. */
const BLANK_PAGE: Plugin = {
  name: 'blank-page',
  configurePreviewServer({ middlewares }) {
    middlewares.use('/blank', (_, response) => {
      response.setHeader('Content-Type', 'text/html').end('<!doctype html><link rel="icon" href="data:,">');
    });
  },
};

/** Finds a browser and serves the built page, once for all the browser tests. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const { root } = project.config;
  const { outDir } = project.vite.config.build;
  if (!existsSync(join(root, outDir, 'index.html'))) throw new Error('The page is not built. Run: npm run build');
  project.provide('browserProgram', await findBrowser());
  const server = await preview({
    root,
    configFile: false,
    // A missing file must be an error, not the page again.
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, headers: { 'Cache-Control': 'max-age=3600' } },
    plugins: [BLANK_PAGE],
  });
  project.provide('origin', `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}`);
  return () => server.close();
}
