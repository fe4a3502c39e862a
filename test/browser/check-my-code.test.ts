import { mkdtemp, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { buildExample } from '../../src/core/problems/gallery/index.ts';
import { encodeLink } from '../../src/formats/link.ts';
import { trace } from '../../src/index.ts';
import { sampleLog } from '../../src/viewer/worker/logs.ts';
import { eventually, openTool, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a log with one planted sign error is found at the right step', async () => {
  const options = { method: 'qh' };
  const page = await openPage({ hash: encodeLink({ spec: { source: { example: 'random-complex' }, options } }) });
  const tool = await openTool(page, 'Check my code');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download a sample log' }).click(),
  ]);
  const lines = (await readFile(await download.path(), 'utf8')).split('\n');
  const verdict = () => page.getByTestId('check-verdict').innerText();
  await page.getByLabel('Log file').setInputFiles(await download.path());
  await eventually(verdict).toContain('No difference beyond phases');

  const at = lines.findIndex((line) => line.startsWith('rotation,2,')) + 2;
  lines[at] = lines[at]
    .split(',')
    .map((field, i) => (i < 5 ? field : -Number(field)))
    .join(',');
  await page.getByLabel('Your log').fill(lines.join('\n'));
  await page.getByLabel('Tolerance').fill('tiny');
  await page.getByRole('button', { name: 'Check', exact: true }).click();
  expect(await verdict()).toContain('No difference beyond phases');
  await page.getByLabel('Tolerance').fill('');
  await page.getByLabel('Tolerance').blur();
  await page.getByRole('button', { name: 'Check', exact: true }).click();
  const { index } = [...trace(buildExample('random-complex'), options)].filter(({ sweep, by }) => sweep === 2 && by)[2];
  await eventually(verdict).toContain(`step ${index + 1}, in sweep 2, at line ${at + 1}`);
  await eventually(() => stepOf(page)).toBe(index);
  expect(await tool.locator('tr[aria-current=true]').innerText()).toContain('differs');
  await tool.getByRole('table').getByRole('button').first().click();
  await eventually(() => stepOf(page)).toBeLessThan(index);
});

it('a check leaves our sample log alone, can be undone, and explains a rewritten file', async () => {
  const spec = { source: { example: 'random-complex' }, options: { method: 'qh' } };
  const folder = await mkdtemp(join(tmpdir(), 'eigenchase-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'mine.csv');
  await writeFile(file, sampleLog({ ...spec, options: { method: 'qh', shift: 'rayleigh' } }));
  const page = await openPage({ hash: encodeLink({ spec }) });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const verdict = () => page.getByTestId('check-verdict').innerText();
  await openTool(page, 'Check my code');
  await page.getByLabel('Log file').setInputFiles(file);
  await eventually(verdict).toContain('No difference');
  const [download] = await Promise.all([page.waitForEvent('download'), button('Download a sample log').click()]);
  const firstShift = (log) => Number(log.split(',')[2]);
  expect(firstShift(await readFile(await download.path(), 'utf8'))).toBeCloseTo(firstShift(sampleLog(spec)), 10);
  await button('Go back to our run').click();
  await eventually(() => page.getByTestId('narration').innerText()).toContain('Wilkinson shift');

  await writeFile(file, sampleLog(spec));
  await utimes(file, 1, 1);
  await button('Check').click();
  await eventually(() => page.getByRole('alert').innerText()).toContain('mine.csv has been rewritten');
  await page.getByLabel('Log file').setInputFiles(file);
  await eventually(verdict).toContain('No difference');
});
