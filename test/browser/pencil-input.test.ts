import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { decodeLink } from '../../src/formats/link.ts';
import { eventually, openInput, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('two dropped files are solved as a pencil, which is reopened, edited and exported as one', async () => {
  const page = await openPage();
  const textOf = (id) => eventually(() => page.getByTestId(id).textContent());
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  await stageOf(page).waitFor();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['1,0\n0,0'], 'mass.csv'));
    dataTransfer.items.add(new File(['[2 -1; -1 2]'], 'stiffness.m'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await textOf('preview').toContain('A from stiffness.m and B from mass.csv');
  await textOf('infinite').toContain('1 infinite eigenvalue');
  expect(await page.getByTestId('verdict').textContent()).not.toContain('Found');

  await eventually(() => decodeLink(new URL(page.url()).hash).spec.source.pair).toHaveLength(2);
  await page.reload();
  await openInput(page);
  await click('Edit…');
  await page.getByLabel('B, row 1, column 1').fill('0');
  await click('Apply');
  await textOf('infinite').toContain('2 infinite eigenvalues');

  await click('Export');
  const [download] = await Promise.all([page.waitForEvent('download'), click('Eigenvalues: CSV')]);
  expect(await readFile(await download.path(), 'utf8')).toBe('Inf\nInf\n');
});
