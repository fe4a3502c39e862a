import { expect, inject, it } from 'vitest';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { eventually, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const linkedSource = (page) => () => page.url().includes('#') && decodeLink(new URL(page.url()).hash).spec?.source;

it('a link that is cancelled gives way to the default run, and its message stays on Chase', async () => {
  const spec = { source: { text: 'sin(i * j + i), n = 600' }, options: { method: 'qh' } };
  const page = await openPage({ hash: encodeLink({ spec }) });
  await page.getByRole('button', { name: 'Cancel', exact: true }).click();
  const message = page.getByText('was cancelled. This is the default run instead.');
  await message.waitFor();
  await stageOf(page).waitFor();
  await eventually(linkedSource(page)).toHaveProperty('example');
  await page.getByRole('link', { name: 'Lessons' }).click();
  await message.waitFor({ state: 'detached' });
  expect(await page.getByRole('progressbar', { name: 'Computing' }).count()).toBe(0);
});

it('a file that is dropped before the input has loaded still runs', async () => {
  const page = await openPage({ address: `${inject('origin')}/blank` });
  // The input's script is held back until the worker has read the file.
  const held = [];
  let holding = true;
  await page.route(/workspace-.*\.js$/, (route) => (holding ? held.push(route) : route.continue()));
  await page.goto('/');
  await stageOf(page).waitFor();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['[4 1; 2 3]'], 'a.txt'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await page.waitForFunction(() => sessionStorage.getItem('eigenchase-inputs')?.includes('[4 1; 2 3]'));
  expect(held).toHaveLength(1);
  holding = false;
  for (const route of held) await route.continue();
  await eventually(linkedSource(page)).toMatchObject({ text: '[4 1; 2 3]' });
});

it('a link whose method does not suit keeps its problem, and offers methods that do', async () => {
  const source = { text: '[2 1i 0; 1 3 1; 4 1 5]' };
  const page = await openPage({ hash: encodeLink({ spec: { source, options: { method: 'lfr' } } }) });
  const message = page.getByRole('alert');
  await eventually(() => message.innerText()).toMatch(/^LFR.* needs a polynomial/);
  expect(linkedSource(page)()).toEqual(source);
  await message.getByRole('button').first().click();
  await stageOf(page).waitFor();
  await eventually(() => decodeLink(new URL(page.url()).hash).spec).toEqual({
    source,
    options: { method: 'hessenberg-qr' },
  });
});
