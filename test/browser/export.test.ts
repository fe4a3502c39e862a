import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { eventually, paste, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFile(await download.path(), 'utf8');
}

it('Export pauses the play, and draws the chosen steps for white paper, in a window that follows the chase', async () => {
  const page = await openPage();
  const start = await stepOf(page);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await eventually(() => stepOf(page)).toBeGreaterThan(start);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('dialog', { name: 'Export' }).waitFor();
  await page.keyboard.press('Escape');
  expect(await page.getByRole('button', { name: 'Pause', exact: true }).count()).toBe(0);

  await page.emulateMedia({ colorScheme: 'dark' });
  await paste(page, 'min(i,j) + 1/(i+2*j), n = 20');
  await eventually(() => page.getByTestId('whereabouts').innerText()).toMatch(/rows \d+–20/);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'This sweep' }).click();
  const animation = await downloaded(page, 'An animation: SVG');
  for (const part of ['>1</text>', '>20</text>', 'fill="#fff"', 'stroke="#1e2230"']) expect(animation).toContain(part);

  const steps = page.getByLabel('Steps in a strip');
  await steps.fill('30, 25-26');
  expect((await downloaded(page, 'A strip of steps: SVG')).match(/(?<=>)\d+(?=\. Next)/g)).toEqual(['30', '25', '26']);
  await steps.fill('99999');
  await page.getByRole('button', { name: 'A strip of steps: SVG' }).click();
  await page.getByRole('alert').getByText('There is no step 99999').waitFor();
});
