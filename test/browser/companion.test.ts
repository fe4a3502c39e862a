import { expect, it } from 'vitest';
import { eventually, openOptions, paste, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a user watches the band grow without restoration, then leaves a breakdown for the stable method', async () => {
  const page = await openPage();
  const verdict = () => page.getByTestId('verdict').innerText();
  const diagnostics = page.getByRole('region', { name: 'Diagnostics' });
  const band = diagnostics.getByRole('slider', { name: /Weights/ });
  const curve = diagnostics.locator('[data-series*=Weights] > :first-child');
  async function lateWidth() {
    const { width } = await band.boundingBox();
    await band.click({ position: { x: 0.6 * width, y: 80 } });
    return Number(await diagnostics.getByTestId('legend').locator('tspan').first().textContent());
  }

  await paste(page, '[1 2 -3 4 5 -1 2 7 -2 1 3 -4 2]');
  await eventually(() => page.getByTestId('preview').innerText()).toContain('polynomial of degree 12');
  await page.getByLabel('Iteration').selectOption('givens-weight');
  await eventually(() => diagnostics.getByRole('slider').count()).toBe(2);
  const start = await stepOf(page);
  expect(await lateWidth()).toBeLessThanOrEqual(4);
  await eventually(() => stepOf(page)).toBeGreaterThan(start);
  const drawn = await curve.getAttribute('d');
  await openOptions(page);
  await page.getByLabel('Restoration', { exact: true }).selectOption('off');
  await eventually(() => curve.getAttribute('d')).not.toBe(drawn);
  await eventually(lateWidth).toBeGreaterThan(4);

  // With a β that is far off, the less accurate variant fails.
  await openOptions(page);
  await page.getByLabel('Restoration', { exact: true }).selectOption('divide');
  await page.getByLabel('Balancing factor β').selectOption('chosen');
  await page.getByRole('slider', { name: /^β/ }).fill('-8');
  await eventually(verdict).toContain('Broke down');
  await page.getByRole('button', { name: /Run the same problem/ }).click();
  await eventually(verdict).toContain('Converged');
  expect(await page.getByLabel('Iteration').inputValue()).toBe('lfr');
  await eventually(() => diagnostics.getByRole('slider', { name: /^log₁₀ K/ }).count()).toBe(1);
  expect(await band.count()).toBe(0);
});
