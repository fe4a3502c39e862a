import { expect, it } from 'vitest';
import { eventually, paste, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a user edits a matrix polynomial, mends a cell, then makes a typed U unitary', async () => {
  const page = await openPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  const dialog = page.getByRole('dialog');
  const cell = (name, row, column) => dialog.getByLabel(`${name}, row ${row}, column ${column}`);
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const previewed = (text) => eventually(() => page.getByTestId('preview').innerText()).toContain(text);

  await paste(page, 'A0 = [1 2; 3 4]; A1 = [1 0; 0 1]');
  await previewed('matrix polynomial of degree 1');
  await click('Edit…');
  expect(await cell('A0', 2, 1).inputValue()).toBe('3');

  await cell('A0', 1, 1).focus();
  await page.evaluate(() => navigator.clipboard.writeText('1\t2\t3\n4\t5\t6\n7\t8\t1/3'));
  await page.keyboard.press('ControlOrMeta+v');
  expect(await cell('A0', 3, 3).inputValue()).toBe('1/3');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('oops');
  await click('Apply');
  expect(await dialog.getByRole('alert').innerText()).toBe('A0, row 2, column 2: "oops" is not a number.');
  await page.keyboard.press('Escape');
  await click('Edit…');
  expect(await cell('A0', 2, 2).inputValue()).toBe('oops');

  const step = await stepOf(page);
  await dialog.getByRole('tab', { selected: true }).press('End');
  await cell('A0', 2, 2).fill('1 + 2i');
  expect(await stepOf(page)).toBe(step);
  await click('Apply');
  await previewed('complex 3 × 3 matrix polynomial');
  expect(await page.getByLabel('Or paste your own').inputValue()).toContain('4 1+2i 6');

  await click('Edit…');
  await dialog.getByRole('tab', { name: 'Unitary + low rank' }).click();
  await cell('U', 2, 1).fill('0.707+0.707i');
  await click('Apply');
  await click('Make it exactly unitary');
  expect(await cell('U', 2, 1).inputValue()).toMatch(/^0\.70710678118654\d+\+0\.70710678118654\d+i$/);
  await click('Apply');
  await previewed('unitary matrix plus rank 1');
});
