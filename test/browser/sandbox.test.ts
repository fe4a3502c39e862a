import { expect, it } from 'vitest';
import { eventually, press, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a frame opens in the sandbox, and a puzzle is solved by keyboard, by dragging and by hints', async () => {
  const page = await openPage({ reducedMotion: 'reduce' });
  await stageOf(page).locator('svg').waitFor();
  await press(page, 'ArrowRight');
  await page.getByRole('button', { name: 'Open in the sandbox' }).click();
  await page.getByRole('region', { name: 'Workbench' }).waitFor();
  const rotations = () => stageOf(page).locator('[data-rotation]:not([style*="opacity: 0"])').count();
  expect(await rotations()).toBe(6);

  await page.getByRole('button', { name: 'One QR sweep' }).click();
  await stageOf(page).press('ArrowDown');
  await stageOf(page).press('ArrowRight');
  await eventually(rotations).toBe(4);
  const { x, y, height } = await stageOf(page).locator('[data-rotation=right]').boundingBox();
  await page.mouse.move(x + 8, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 80, y + height / 2);
  await page.mouse.up();
  await page.getByText('another came out on the same rows').waitFor();
  const status = page.getByRole('region', { name: 'Puzzle' }).getByRole('status');
  for (let count = 0; count < 7; count++) {
    await page.getByRole('button', { name: 'Hint' }).click();
    await page.getByRole('button', { name: (await status.innerText()).match(/“(.*)”/)[1] }).click();
  }
  expect(await status.innerText()).toContain('Solved');
  expect(await page.getByTestId('drift').innerText()).toMatch(/e−1[56]/);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await status.innerText()).not.toContain('Solved');

  // The history outlasts a visit to another page, whichever way leads back.
  const go = (name) => page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name }).click();
  await go('Lessons');
  await go('Sandbox');
  await page.getByRole('button', { name: 'Redo' }).click();
  expect(await status.innerText()).toContain('Solved');
  await go('Lessons');
  await page.getByRole('heading', { name: 'Lessons' }).waitFor();
  await page.goBack();
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await status.innerText()).not.toContain('Solved');
  await page.getByRole('button', { name: 'Redo' }).click();
  expect(await status.innerText()).toContain('Solved');
});
