import { expect, it } from 'vitest';
import { eventually, openTool } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a designed spectrum reaches the maps, a batch is summed up, and a shift opens its run', async () => {
  const page = await openPage({ hash: 'v=1&page=compare' });
  const [maps, design, batch] = ['Where a first shift leads', 'Design a spectrum', 'Batch'].map((name) =>
    page.getByRole('region', { name, exact: true }),
  );

  await design.getByRole('button', { name: 'Use this spectrum' }).and(page.locator(':not([inert] *)')).waitFor();
  await design.getByRole('button', { name: 'Eigenvalue at 2', exact: true }).press('Shift+ArrowUp');
  await eventually(() => maps.innerText()).toContain('6: 2 + 0.25i');
  await design.getByRole('button', { name: 'Eigenvalue at −1.75' }).hover();
  await page.mouse.down();
  await design.getByRole('button', { name: 'Eigenvalue at 1.25 − 1i' }).hover({ force: true });
  await page.mouse.up();
  await eventually(() => design.innerText()).toMatch(/Selected: 1\.2\d* − (1|0\.9)/);
  await design.getByRole('button', { name: 'Remove selected' }).click();
  await eventually(() => maps.innerText()).toContain('5: 2 + 0.25i');

  await batch.getByLabel('Sizes', { exact: true }).fill('4, 8');
  await batch.getByLabel('Seeds for each size').fill('three');
  await batch.getByLabel('Seeds for each size').blur();
  await batch.getByRole('button', { name: 'Run the batch' }).click();
  expect(await batch.innerText()).not.toMatch(/of \d+ cases/);
  await batch.getByLabel('Seeds for each size').fill('3');
  await batch.getByRole('button', { name: 'Run the batch' }).click();
  const verdict = () => batch.getByTestId('batch-verdict').innerText();
  await eventually(verdict).toMatch(/converged in 6 cases.*times the rotations/);
  const tally = (await verdict()).match(/sweeps in (\d+) cases?, .* in (\d+), and they tied in (\d+)/).slice(1);
  expect(tally.reduce((total, count) => total + Number(count), 0)).toBe(6);
  expect(await batch.locator('tbody tr').count()).toBe(4);

  const map = maps.getByRole('application').first();
  await map.press('Shift+ArrowRight');
  await eventually(() => maps.locator('output').first().innerText()).toMatch(/finds eigenvalue \d .* in \d+ sweep/);
  await map.press('Enter');
  await openTool(page, 'Intervene');
  await eventually(() => page.getByTestId('interventions').locator('li').count()).toBe(1);

  await page.goBack();
  await eventually(verdict).toMatch(/converged in 6 cases/);
  expect(await batch.getByLabel('Sizes', { exact: true }).inputValue()).toBe('4, 8');
  expect(await batch.getByLabel('Seeds for each size').inputValue()).toBe('3');
  expect(await design.innerText()).toMatch(/5 eigenvalues.*The runs use this spectrum/s);
});
