import { join } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { eventually, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';
import { serveFolder } from './support/serve.ts';

it('two players on one page share a worker and nothing else', async () => {
  const { folder, address } = await serveFolder();
  await build({
    root: join(import.meta.dirname, 'fixtures/two-players'),
    configFile: false,
    logLevel: 'error',
    worker: { format: 'es' },
    build: { outDir: folder, minify: false },
  });
  const page = await openPage({ address });
  const [first, second] = ['qh', 'hessenberg-qr'].map((method) => page.getByTestId(method));

  await first.getByRole('button', { name: 'Next operation' }).click();
  await page.keyboard.press('ArrowRight');
  await eventually(() => stepOf(first)).toBe(2);
  expect(await stepOf(second)).toBe(0);

  await second.getByRole('button', { name: 'Numbers' }).click();
  await page.keyboard.press('Space');
  await eventually(() => stepOf(second)).toBeGreaterThan(5);
  expect(await stepOf(first)).toBe(2);
  expect(await first.getByRole('button', { name: 'Numbers' }).getAttribute('aria-pressed')).toBe('false');
  expect(await first.getByRole('button', { name: 'Play' }).count()).toBe(1);
  expect(page.workers()).toHaveLength(1);
});
