import { expect, it } from 'vitest';
import { withRoots } from '../support/exact-polynomial.ts';
import { eventually, paste } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a user compares refined roots with those of companion QR, then sees roots of unity on their circle', async () => {
  const page = await openPage();
  const digits = async () => (await page.getByTestId('digits').allInnerTexts()).map(Number);
  const verdict = () => page.getByTestId('verdict').innerText();
  const circle = page.getByTestId('unit-circle');

  await paste(page, `[${withRoots([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]).join(' ')}]`);
  await eventually(() => page.getByTestId('preview').innerText()).toContain('polynomial of degree 10');
  await page.getByLabel('Iteration').selectOption('auto');
  await eventually(digits).toEqual(Array(10).fill(15));
  expect(await page.getByTestId('reason').innerText()).toContain('This is a polynomial');
  await eventually(verdict).toMatch(/then refined.*Backward error\s+0\s/s);
  expect(await circle.count()).toBe(0);

  await page.getByLabel('Iteration').selectOption('amvw');
  await eventually(async () => Math.min(...(await digits()))).toBeLessThan(14);
  await eventually(async () => Math.min(...(await digits()))).toBeGreaterThan(4);
  await eventually(verdict).not.toContain('then refined');
  expect(await page.getByTestId('reason').count()).toBe(0);

  await paste(page, '[1 0 0 0 0 -1]');
  await eventually(() => circle.count()).toBe(1);
});
