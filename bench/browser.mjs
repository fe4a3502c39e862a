import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { runnerImport } from 'vite';
import { createPageServer } from '../dist/lib/cli/shared/page-server.js';
import { encodeLink } from '../dist/lib/formats/link.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const PAGE_FOLDER = process.env.EIGENCHASE_PAGE ?? pathOf('../dist/page');

/** Gives `work` a blank tab and the address of the built page. */
export async function withPage(work) {
  const { module } = await runnerImport(pathOf('../test/browser/support/find-browser.ts'));
  // The headless shell cannot measure memory, and is not what visitors have.
  const { path, env } = await module.findBrowser({ prefersShell: false });
  const server = createPageServer(PAGE_FOLDER).prependListener('request', (_request, response) => {
    // Only an isolated page may measure its workers' memory, and has a fine clock.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const args = ['--disable-gpu', '--enable-blink-features=ForceEagerMeasureMemory'];
  const browser = await chromium.launch({ executablePath: path, env: { ...process.env, ...env }, args });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    return await work(page, `http://127.0.0.1:${server.address().port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}

export const CASES = {
  'qh, order 12': { source: { example: 'random-complex', size: 12 }, options: { method: 'qh' } },
  'qh, order 200': { source: { example: 'random-complex', size: 200 }, options: { method: 'qh' } },
  'amvw, degree 1000': { source: { example: 'random-polynomial', size: 1000 }, options: { method: 'amvw' } },
};

export const linkTo = (name) => `#${encodeLink({ spec: CASES[name] }).replace(/^#/, '')}`;

export const diagramOf = (page) => page.locator('[data-testid=stage] svg').first();
