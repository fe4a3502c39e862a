import { once } from 'node:events';
import { expect, it } from 'vitest';
import { createPageServer } from '../../src/cli/shared/page-server.ts';
import { eventually, paste, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('works from a sub-path, and offline after one visit', async () => {
  // Served from the folder above it, the site is under /page/.
  const server = createPageServer('dist').listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const page = await openPage({ address: `${origin}/page/index.html`, serviceWorkers: 'allow' });
  await stageOf(page).waitFor();
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  server.close();
  server.closeAllConnections();
  await once(server, 'close');

  await page.reload();
  await stageOf(page).waitFor();
  await press(page, 'ArrowRight');
  await page.getByRole('link', { name: 'Lessons' }).click();
  await page.locator('main li button').first().click();
  await page.locator('article math').first().waitFor();
});

it('recovers from a crashed worker and a crashed view, and keeps what was typed', async () => {
  const page = await openPage({ expectedFaults: /planted/ });
  const step = await stepOf(page);
  await paste(page, '[1 2; 3 oops]');
  await page.getByText('Show me').waitFor();
  const [worker] = page.workers();
  await Promise.all([
    worker.waitForEvent('close'),
    // The page stops a worker that has crashed, perhaps before this returns.
    worker.evaluate(() => reportError(new Error('planted'))).catch(() => undefined),
  ]);
  await page.keyboard.press('ArrowRight');
  await page.getByText('The run was started again').waitFor();
  expect(await stepOf(page)).toBe(step + 1);

  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = () => {
      Element.prototype.animate = animate;
      throw new Error('planted');
    };
  });
  await page.keyboard.press('ArrowRight');
  await page.getByText('The diagram stopped working').waitFor();
  await page.getByRole('button', { name: 'Try again' }).click();
  expect(await stepOf(page)).toBe(step + 2);

  await page.reload();
  await eventually(() => page.getByLabel('Or paste your own').inputValue()).toBe('[1 2; 3 oops]');
});
