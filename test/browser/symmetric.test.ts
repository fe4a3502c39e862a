import { expect, it } from 'vitest';
import { generator } from '../support/random.ts';
import { eventually, paste, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const numbersIn = (text) =>
  text
    .replaceAll('−', '-')
    .match(/-?\d[\d.e-]*/g)
    .map(Number);

it('a user reads eigenvectors of pasted generators, then follows the Ritz values of a reduction', async () => {
  const page = await openPage();
  await paste(page, 'u = [1 1 1 1 1]; v = [1 2 3 4 5]');
  await eventually(() => page.getByTestId('preview').innerText()).toContain('semiseparable matrix of order 5');
  await page.getByLabel('Iteration').selectOption('semiseparable-qh');

  const card = page.getByRole('region', { name: 'Eigenvectors' });
  await eventually(() => card.innerText()).toContain('Loss of orthogonality');
  await page.getByRole('button', { name: 'Show the eigenvector of row 3' }).click();
  const chosen = async () => numbersIn(await card.locator('option:checked').innerText());
  await eventually(async () => (await chosen())[0]).toBe(3);
  const [, value] = await chosen();
  for (const measure of await card.locator('dd').allInnerTexts()) expect(numbersIn(measure)[0]).toBeLessThan(1e-14);

  // min(i, j) has the eigenvectors sin(iθ), with λ = 1 / (2 − 2 cos θ). Heights are drawn up to a factor and an offset.
  const angle = Math.acos(1 - 1 / (2 * value));
  const path = await card.locator('[data-series="real part"] > :first-child').getAttribute('d');
  const heights = numbersIn(path).filter((_, k) => k % 2 === 1);
  const shapeOf = (values) => values.map((x) => Math.abs(x - values[0]) / (Math.max(...values) - Math.min(...values)));
  const expected = shapeOf([1, 2, 3, 4, 5].map((i) => Math.sin(i * angle)));
  expect(shapeOf(heights)).toEqual(expected.map((x) => expect.closeTo(x, 2)));

  const ritz = page.getByRole('region', { name: 'Ritz values' });
  expect(await ritz.count()).toBe(0);
  const half = generator(1).realMatrix(8);
  await paste(page, half.map((line, i) => line.map(([x], j) => x + half[j][i][0]).join(' ')).join('\n'));
  const plot = ritz.getByRole('slider');
  await plot.waitFor();
  expect(await ritz.innerText()).not.toContain('now: order');
  const { width } = await plot.boundingBox();
  await plot.click({ position: { x: (3.5 / 8) * width, y: 100 } });
  await eventually(() => ritz.innerText()).toContain('now: order 4');
  const step = await stepOf(page);
  await plot.press('ArrowRight');
  await eventually(() => ritz.innerText()).toContain('now: order 5');
  expect(await stepOf(page)).toBeGreaterThan(step + 1);
});
