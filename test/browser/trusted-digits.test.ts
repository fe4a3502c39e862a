import { expect, it } from 'vitest';
import { eventually, paste } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const tridiagonal = (n, band) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => band[j - i + 1] ?? 0).join(' ')).join('\n');

it('a user is warned of a convection matrix but not of a symmetric one, and a large one is checked on request', async () => {
  const page = await openPage();
  const column = (name) => page.getByTestId(name).allInnerTexts();
  const warning = page.getByTestId('trust-warning');
  const marked = page.getByTestId('part').getByTestId('doubtful-digits');

  await paste(page, tridiagonal(40, [1.9, -2, 0.1]));
  await eventually(() => column('digits')).toEqual(Array(10).fill('0'));
  expect(await warning.innerText()).toMatch(/40 eigenvalues.*ill conditioned/s);
  expect(Math.min(...(await column('condition')).map(Number))).toBeGreaterThan(1e10);
  expect(await marked.first().innerText()).toBe((await column('part'))[0]);
  expect(await marked.first().evaluate((span) => getComputedStyle(span).textDecorationLine)).toBe('underline');

  await paste(page, tridiagonal(40, [1, -2, 1]));
  await eventually(() => column('condition')).toEqual(Array(10).fill('1'));
  expect(Math.min(...(await column('digits')).map(Number))).toBeGreaterThan(10);
  expect(await warning.count()).toBe(0);

  // Tridiagonal QR is far quicker here than QH.
  await page.getByLabel('Iteration').selectOption('auto');
  await paste(page, tridiagonal(301, [1, -2, 1]));
  await page.getByRole('button', { name: 'Run it' }).click();
  await eventually(() => page.getByTestId('trust-note').innerText()).toContain('have not been checked');
  await page.getByRole('button', { name: 'Check the digits' }).click();
  await eventually(() => page.getByTestId('condition').allInnerTexts()).toEqual(Array(10).fill('1'));
});
