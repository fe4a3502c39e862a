import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { eventually, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';
import { serveFolder } from './support/serve.ts';

/** Every file gets a new name, and the old ones are gone. */
function redeploy(folder: string): void {
  renameSync(join(folder, 'assets'), join(folder, 'renamed'));
  for (const file of ['index.html', 'service-worker.js'].map((name) => join(folder, name))) {
    const text = readFileSync(file, 'utf8');
    writeFileSync(file, text.replaceAll('assets/', 'renamed/').replace('"version":"', '"version":"second-'));
  }
}

it('a new release takes over at once, and a page of the old one still loads its parts', async () => {
  const { folder, address } = await serveFolder();
  cpSync('dist/page', folder, { recursive: true });
  const page = await openPage({ address, serviceWorkers: 'allow' });
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);

  redeploy(folder);
  await page.evaluate(async () => {
    const taken = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    await (await navigator.serviceWorker.ready).update();
    await taken;
  });
  await page.getByRole('link', { name: 'Lessons' }).click();
  await eventually(() => page.getByRole('main').getByRole('listitem').count()).toBeGreaterThan(5);

  await page.goBack();
  await page.reload();
  await stageOf(page).waitFor();
  expect(await page.locator('script[type=module]').getAttribute('src')).toContain('renamed/');
});
