import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { EXPERIMENTS } from '../../src/experiments/registry.ts';
import { decodeLink, encodePageLink } from '../../src/formats/link.ts';
import { writeCsv } from '../../src/formats/write-table.ts';
import { parse } from '../../src/index.ts';
import { eventually } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const QUADRATIC =
  '{"kind": "matrix-polynomial", "coefficients": [[[1, 0], [0, 1]], [[1, 2], [3, 4]], [[5, 6], [7, 9]]]}';
const taker = EXPERIMENTS.filter(({ takes }) => takes === 'matrix-polynomial')[0];

test('an experiment opens from a faulty link, is cancelled, refuses bad input, and runs on a file', async () => {
  const page = await openPage({
    hash: encodePageLink({ page: 'experiments', state: { experiment: taker.id, seed: -3, size: 'full' } }),
    viewport: { width: 390, height: 800 },
  });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const alert = () => page.getByRole('alert').allTextContents().then(String);
  await eventually(alert).toMatch(/no valid seed/);

  await button('Run').click();
  await button('Cancel').click();
  expect(await page.getByRole('progressbar').count()).toBe(0);

  await button('quick').click();
  await page.getByLabel('Seed').fill('seven');
  await button('Run').click();
  await eventually(alert).toMatch(/whole number/);
  expect(
    await page
      .getByRole('progressbar')
      .or(page.getByRole('region', { name: 'Verdicts' }))
      .count(),
  ).toBe(0);
  await page.getByLabel('Seed').fill('7');
  await page.getByLabel('Your own matrix polynomial').fill('[1 2\n3 oops]');
  await button('Run').click();
  await eventually(alert).toMatch(/Line 2, column 3/);
  await eventually(() => decodeLink(new URL(page.url()).hash).state).toEqual({
    experiment: taker.id,
    seed: 7,
    size: 'quick',
  });

  await page
    .locator('main input[type=file]')
    .setInputFiles({ name: 'p.txt', mimeType: 'text/plain', buffer: Buffer.from(QUADRATIC) });
  await button('Run').click();
  const { tables, verdicts } = taker.run({ size: 'quick', seed: 7, problem: parse(QUADRATIC) }, () => {});
  const shown = await page.getByRole('region', { name: 'Verdicts' }).textContent();
  for (const part of ['2 × 2 matrix polynomial of degree 2', ...verdicts.map(({ claim }) => claim)])
    expect(shown).toContain(part);
  expect(await page.locator('tbody tr').count()).toBe(tables.flatMap(({ rows }) => rows).length);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(`Download CSV: ${tables[0].title}`).click(),
  ]);
  const csv = await text(await saved.createReadStream());
  expect(csv.startsWith(writeCsv([tables[0].columns]))).toBe(true);
  expect(csv.trimEnd().split('\n')).toHaveLength(tables[0].rows.length + 1);
});

test('a result and a pasted problem outlast a visit to another page, and Back returns to their experiment', async () => {
  const page = await openPage({ hash: encodePageLink({ page: 'experiments', state: { experiment: taker.id } }) });
  const own = page.getByLabel('Your own matrix polynomial');
  await own.fill(QUADRATIC);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByText('Your problem').first().waitFor();
  await page.getByRole('banner').getByText('Sandbox').click();
  await page.getByRole('region', { name: 'Workbench' }).waitFor();
  await page.goBack();
  await page.getByText('Your problem').first().waitFor();
  expect(await own.inputValue()).toBe(QUADRATIC);

  const list = page.getByRole('navigation', { name: 'Experiments by paper' });
  const chosen = () => list.locator('[aria-current=true]').innerText();
  const first = await chosen();
  await list.getByRole('button').last().click();
  await eventually(chosen).not.toBe(first);
  await page.goBack();
  await eventually(chosen).toBe(first);
});
