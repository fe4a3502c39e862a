import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { encodeLink, encodePageLink } from '../../src/formats/link.ts';
import { eventually, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const stopLink = (lesson: string, stop: string) => encodePageLink({ page: 'lessons', state: { lesson, stop } });
const press = (within, name: string) => within.getByRole('button', { name, exact: true }).click();

/** Replaces the page by a host that holds the iframe which Export offers. */
async function embedded(page: Page) {
  const iframe = await page.getByLabel('To embed').inputValue();
  await page.route('/host', (route) => route.fulfill({ contentType: 'text/html', body: iframe }));
  await page.goto('/host');
  return page.frameLocator('iframe');
}

async function openInSite(page: Page, frame): Promise<void> {
  await page.goto((await frame.getByRole('link', { name: 'Open in Eigenchase' }).getAttribute('href')) ?? '');
  await page.getByRole('navigation').waitFor();
}

it('a stop is exported and embedded, and leaves the focus and the history to its host', async () => {
  const page = await openPage({ hash: stopLink('bulge-chase', 'shift'), reducedMotion: 'reduce' });
  await page.getByTestId('stage').locator('svg').first().waitFor();
  const first = await stepOf(page);
  await press(page, 'Step');
  await eventually(() => stepOf(page)).toBe(first + 1);
  await press(page, 'Export');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'This diagram: SVG')]);
  expect(download.suggestedFilename()).toBe(`step-${first + 2}.svg`);
  // The run behind it, on Chase, has the factors Q and R.
  expect((await readFile(await download.path(), 'utf8')).match(/(?<=>)[HQR](?=<)/g)).toEqual(['H']);
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /: CSV$/ })
    .last()
    .waitFor();

  const frame = await embedded(page);
  const entries = await page.evaluate(() => history.length);
  await eventually(() => stepOf(frame)).toBe(first + 1);
  expect(await page.evaluate(() => document.activeElement?.tagName)).toBe('BODY');
  expect(await frame.getByRole('button', { name: /^(Next|Lessons|Export)$/ }).count()).toBe(0);
  await press(frame, 'Step');
  await eventually(() => stepOf(frame)).toBe(first + 2);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await openInSite(page, frame);
  await eventually(() => stepOf(page)).toBe(first + 2);
});

it('a puzzle is embedded at its start, and a comparison where it stands', async () => {
  const page = await openPage({ hash: encodePageLink({ page: 'sandbox' }), reducedMotion: 'reduce' });
  await press(page, 'One QH sweep');
  await press(page, 'Hint');
  const advice = await page.getByRole('status').innerText();
  await press(page, advice.match(/“(.*)”/)?.[1] ?? '');
  await press(page, 'Export');
  await page.getByLabel('Open it at its start').check();
  const puzzle = await embedded(page);
  await press(puzzle, 'Hint');
  expect(await puzzle.getByRole('status').innerText()).toBe(advice);

  const state = { source: { example: 'real-spectrum' }, runs: [{ method: 'qh' }, { method: 'qz' }], work: 7 };
  await page.goto(`/${encodePageLink({ page: 'compare', state })}`);
  await press(page, 'Export');
  const comparison = await embedded(page);
  expect(await comparison.getByLabel('Work done').inputValue()).toBe('7');
  expect(await comparison.getByTestId('verdict').innerText()).toContain('QH (A)');
  await comparison.getByLabel('Work done').fill('12');
  await openInSite(page, comparison);
  expect(await page.getByLabel('Work done').inputValue()).toBe('12');
});

it('a link that cannot be embedded says why, and shows no default', async () => {
  const page = await openPage();
  const runs = [{ method: 'qh' }, { method: 'qz' }];
  await page.goto('/?embed');
  for (const [hash, reason] of [
    ['#v=1&run=abc', 'damaged or cut short'],
    [encodeLink({ spec: { source: { text: '[1 2; 3]' }, options: {} } }), 'The link could not be opened'],
    [encodePageLink({ page: 'experiments' }), 'An experiment cannot'],
    [encodePageLink({ page: 'lessons' }), 'only a stop'],
    [stopLink('bulge-chase', 'absent'), 'no lesson has'],
    [encodePageLink({ page: 'sandbox', state: 1 }), 'does not hold a product'],
    [encodePageLink({ page: 'compare', state: { source: { text: '[1 2; 3]' }, runs } }), 'could not be opened. Run'],
  ]) {
    await page.goto(`/?embed${hash}`);
    await page.getByRole('alert').getByText(reason).waitFor();
    expect(await page.locator('svg').count(), reason).toBe(0);
    expect(await page.getByRole('link').getAttribute('href')).toBe(`/${hash}`);
  }
});

it('index.html says how to start the site when it is opened from disk, and only then', async () => {
  const page = await openPage({ expectedFaults: /file:|CORS/ });
  for (const file of ['index.html', 'dist/page/index.html']) {
    await page.goto(pathToFileURL(file).href);
    expect(await page.locator('body').innerText()).toContain('npm start');
  }
  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.goto('/');
  expect(await page.locator('body').innerText()).toBe('');
});
