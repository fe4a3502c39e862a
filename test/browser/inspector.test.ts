import { expect, it } from 'vitest';
import { encodeLink } from '../../src/formats/link.ts';
import { eventually, openTab, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a selected rotation leads to its last change, and the heatmaps share the selection', async () => {
  const spec = { source: { example: 'random-complex', size: 6 }, options: { method: 'qh' } };
  const page = await openPage({ hash: encodeLink({ spec, step: 90 }) });
  await openTab(page, 'Inspect');
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const picker = inspector.getByRole('combobox');
  await picker.focus();
  await picker.selectOption({ label: 'Rotation on rows 3, 4' });
  await eventually(() => page.getByTestId('selected-band').count()).toBe(4);
  const jump = inspector.getByRole('button', { name: /Go to step/ });
  const target = Number((await jump.innerText()).match(/\d+/)[0]) - 1;
  const values = () => inspector.locator('dl').allInnerTexts();
  const held = (await values()).at(-1);
  expect(target).toBeLessThan(90);
  await jump.click();
  await eventually(() => stepOf(page)).toBe(target);
  await eventually(() => inspector.innerText()).toMatch(/Before this step|This step made it/);
  await eventually(async () => (await values())[0]).toBe(held);

  await page.getByRole('application', { name: /^Rank/ }).click({ position: { x: 5, y: 5 } });
  await eventually(() => page.getByTestId('selected-cell').count()).toBe(2);
  await inspector.getByRole('button', { name: 'Clear the selection' }).click();
  await eventually(() => page.getByTestId('selected-cell').count()).toBe(0);
});
