import { copyFileSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { eventually, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const DOC = readFileSync('docs/embedding.md', 'utf8');

/** Opens the page under a heading of the doc from disk, in a folder that is set up as the doc says. */
async function openRecipe(heading: string): Promise<Page> {
  const folder = mkdtempSync(join(tmpdir(), 'eigenchase-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync('dist/element.js', join(folder, 'element.js'));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  const file = join(folder, 'index.html');
  writeFileSync(file, DOC.split(`### ${heading}\n`)[1].split(/```(?:html)?\n/)[1]);
  return openPage({ address: pathToFileURL(file).href, reducedMotion: 'reduce' });
}

it('the plain HTML recipe steps, and writes each step in its caption', async () => {
  const page = await openRecipe('Plain HTML');
  await page.getByText('Sweep 1 of').click();
  await press(page, 'ArrowRight');
  const step = await stepOf(page);
  await eventually(() => page.locator('#caption').innerText()).toMatch(new RegExp(`^Step ${step + 1} of \\d+$`));
});

it('in the slide recipe the arrows go to the player after a click, and to the slides after Escape', async () => {
  const page = await openRecipe('reveal.js');
  const slide = () => page.evaluate('Reveal.getIndices().h');
  await page.locator('.reveal.ready').waitFor();
  await page.keyboard.press('ArrowRight');
  await stageOf(page).locator('svg').first().waitFor();
  await page.getByText('Sweep 1 of').click();
  await press(page, 'ArrowRight');
  expect(await slide()).toBe(1);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowRight');
  expect([await slide(), await page.evaluate('Reveal.isOverview()')]).toEqual([2, false]);
});
