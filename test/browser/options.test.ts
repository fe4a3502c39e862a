import { expect, it } from 'vitest';
import { decodeLink, encodeLink, encodePageLink } from '../../src/formats/link.ts';
import { eventually, openOptions } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a declared option has a menu and a field, which refuses what the library would', async () => {
  const source = { example: 'random-polynomial', size: 4 };
  const page = await openPage({ hash: encodeLink({ spec: { source, options: { method: 'qh' } } }) });
  const options = () => decodeLink(new URL(page.url()).hash).spec.options;
  const type = async (label, text) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };

  await openOptions(page);
  await page.getByLabel('Diagonal D').selectOption('A list of poles');
  await eventually(options).toMatchObject({ diagonal: { entries: [1, 2, 3, 4] } });
  await page.getByLabel('Entering pole β').selectOption('Fixed');
  await type('Fixed β', '1-2i');
  await eventually(options).toMatchObject({ beta: { fixed: [1, -2] } });

  await page.getByLabel('Iteration').selectOption('companion-generators');
  await page.getByLabel('Shift', { exact: true }).selectOption('Smallest first');
  await type('First shift', '0.5');
  await type('Eigenvalues to find', '2');
  await eventually(options).toMatchObject({ shift: 'smallest-first', startShift: 0.5, count: 2 });
  await type('Eigenvalues to find', '0');
  await page.getByText('It must be a whole number, 1 or more.').waitFor();
  expect(options().count).toBe(2);
  await type('Eigenvalues to find', '');
  await eventually(() => options().count).toBeUndefined();
});

it('a fixed shift is typed at once, and a reference run that stalls leaves the axis to the main run', async () => {
  const source = { text: '[6 4 -1 2; 4 6 -1 2; -9 -5 7 -6; -9 -7 4 -4]' };
  const page = await openPage({ hash: encodeLink({ spec: { source, options: { method: 'qh' } } }) });
  await page.getByLabel('Shift rule').selectOption('Fixed');
  await page.keyboard.type('3');
  await page.keyboard.press('Enter');
  const panel = page.getByTestId('convergence');
  await panel.getByText(/143 sweeps/).waitFor();
  await panel.getByText(/stalled/).waitFor();
  const end = await panel.getByRole('slider', { name: /^Convergence of/ }).getAttribute('aria-valuemax');
  expect(Number(end)).toBeLessThan(1000);
});

it('a typed formula gives the shifts, stays in the link, and names its mistakes', async () => {
  const source = { example: 'random-real', size: 5 };
  const page = await openPage({ hash: encodeLink({ spec: { source, options: { method: 'qh' } } }) });
  const field = page.getByLabel('Formula for the shift');
  const type = async (text) => {
    await field.fill(text);
    await page.keyboard.press('Enter');
  };

  await page.getByLabel('Shift rule').selectOption('Your own formula');
  await type('d + x');
  await page.getByText('column 5: x has no value').waitFor();
  await type('d / (3 - sweep)');
  await eventually(() => decodeLink(new URL(page.url()).hash).spec.options.shift).toEqual({
    formula: 'd / (3 - sweep)',
  });
  await page.reload();
  await page.getByText('gives no finite number for sweep 3').first().waitFor();
});

it('Compare and its batch take formulas, and say why one stopped', async () => {
  const runs = ['d + abs(c)', 'd / (3 - sweep)'].map((formula) => ({ method: 'hessenberg-qr', shift: { formula } }));
  const state = { source: { example: 'random-complex', size: 4 }, runs };
  const page = await openPage({ hash: encodePageLink({ page: 'compare', state }) });
  await page.getByText(/Run B: The shift formula .* no finite number for sweep 3/).waitFor();

  await page.getByLabel('Formula for the shift').last().fill('d');
  await page.keyboard.press('Enter');
  await page.getByText(/Run B: The shift formula/).waitFor({ state: 'detached' });
  const batch = page.getByRole('region', { name: 'Batch', exact: true });
  await batch.getByLabel('Sizes', { exact: true }).fill('4');
  await batch.getByLabel('Seeds for each size').fill('2');
  await batch.getByRole('button', { name: 'Run the batch' }).click();
  await eventually(() => batch.getByTestId('batch-verdict').innerText()).toMatch(/converged in 2 cases/);
});
