import { expect, it } from 'vitest';
import { loadSource } from '../../src/formats/load-source.ts';
import { trace } from '../../src/index.ts';
import { eventually, openTool, press, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a user runs back to a breakpoint, plays up to the next, and reads the monitors', async () => {
  const frames = [...trace(loadSource({ example: 'real-spectrum' }), { method: 'qh' })];
  const page = await openPage();
  const card = page.getByRole('region', { name: 'Debugger' });
  await openTool(page, 'Breakpoints');
  await press(page, 'End');
  const fusions = frames.filter(({ op }) => op === 'fusion').map(({ index }) => index);
  await card.getByLabel('Stop at').selectOption('operation');
  await card.getByLabel('Of the kind').selectOption('fusion');
  await card.getByRole('button', { name: 'Add breakpoint' }).click();
  await card.getByRole('button', { name: 'Run to the previous' }).click();
  await eventually(() => stepOf(page)).toBe(fusions.at(-1));
  expect(await card.getByRole('status').innerText()).toContain('Operation: fusion');
  await page.keyboard.press('b');
  await eventually(() => card.getByRole('status').innerText()).toContain('No breakpoint is hit');
  await press(page, 'Shift+B');
  expect(await stepOf(page)).toBe(fusions.at(-2));

  await page.evaluate(() => document.activeElement.blur());
  for (const key of ['+', '+', '+', 'ArrowLeft', 'ArrowLeft', ' ']) await page.keyboard.press(key);
  await eventually(() => card.getByRole('status').innerText()).toContain('Stopped at');
  await eventually(() => stepOf(page)).toBe(fusions.at(-2));

  await openTool(page, 'Monitors');
  await eventually(() => card.getByRole('slider', { name: /^(Error|Loss) of/ }).count()).toBe(4);
  await card
    .getByRole('slider', { name: /^(Error|Loss) of/ })
    .first()
    .click();
  await eventually(() => stepOf(page)).toBeLessThan(0.7 * frames.length);
});

it('the last row stops a run, and a row or sweep beyond it is refused', async () => {
  const page = await openPage();
  const card = page.getByRole('region', { name: 'Debugger' });
  await openTool(page, 'Breakpoints');
  const add = async (kind, label, value) => {
    await card.getByLabel('Stop at').selectOption(kind);
    await card.getByRole('textbox', { name: label }).fill(value);
    await card.getByRole('button', { name: 'Add breakpoint' }).click();
  };
  await add('sweep', 'Sweep', '900');
  expect(await card.getByRole('alert').innerText()).toContain('There is no sweep 900');
  await add('row', 'Row', '7');
  expect(await card.getByRole('alert').innerText()).toBe('There is no row 7: the matrix has rows 1 to 6.');
  await add('row', 'Row', '6');
  await card.getByRole('button', { name: 'Run to the next' }).click();
  await eventually(() => card.getByRole('status').innerText()).toContain('by “Operation on row 6”');
  await eventually(() => page.getByTestId('narration').innerText()).toContain('rows 5–6');
});
