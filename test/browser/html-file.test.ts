import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { encodeLink } from '../../src/formats/link.ts';
import { eventually, press, stepOf } from './support/chase.ts';
import { openFromDisk } from './support/from-disk.ts';
import { openPage } from './support/open-page.ts';

const MARKUP = '</script><!--<script></pre></title><b>&amp;"';
const TEXT = `% ${MARKUP}\n[4 1 2 3; 1 3 0 1; 2 5 1 1; 1 1 7 2]`;

const html = (flags: string[], input: string) =>
  spawnSync(process.execPath, ['dist/lib/cli/main.js', 'html', '-', ...flags], { input, encoding: 'utf8' });

it('Export saves the present run, with its intervention, step and comparison', async () => {
  const options = { method: 'qh', interventions: [{ sweep: 2, shift: 1.5 }] };
  const site = await openPage({
    hash: encodeLink({ spec: { source: { text: TEXT }, options }, step: 30, reference: 'hessenberg-qr' }),
  });
  await eventually(() => stepOf(site)).toBe(30);
  await press(site, 'ArrowRight');
  const sentence = await site.getByTestId('narration').textContent();
  await site.getByRole('button', { name: 'Export', exact: true }).click();
  const [download] = await Promise.all([
    site.waitForEvent('download'),
    site.getByRole('button', { name: 'A player that works offline' }).click(),
  ]);

  const page = await openFromDisk({ 'index.html': await readFile(await download.path()) });
  await eventually(() => stepOf(page)).toBe(31);
  await eventually(() => page.getByTestId('narration').textContent()).toBe(sentence);
  await eventually(() => page.getByTestId('convergence').textContent()).toMatch(/Before.*Hessenberg/);
  await press(page, 'ArrowLeft');
});

it("the command's file plays, and shows the user's text as text", async () => {
  const { stdout, status } = html(['--step', '12', '--title', MARKUP], TEXT);
  expect(status).toBe(0);
  const page = await openFromDisk({ 'index.html': stdout });
  await eventually(() => stepOf(page)).toBe(12);
  expect(await page.locator('main > h1').textContent()).toBe(MARKUP);
  expect(await page.title()).toContain(MARKUP);
  expect(await page.locator('pre').textContent()).toBe(TEXT);
});

it('the command prints no file for a step that the run does not have', () => {
  expect(html(['--step', '9999'], TEXT)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('There is no step 9999'),
  });
});
