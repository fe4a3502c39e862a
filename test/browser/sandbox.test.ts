import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { boardOfPieces } from '../../src/core/sandbox/building.ts';
import { encodePageLink } from '../../src/formats/link.ts';
import { eventually, openTab, press, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a frame opens in the sandbox, and a puzzle is solved by keyboard, by dragging and by hints', async () => {
  const page = await openPage({ reducedMotion: 'reduce' });
  await stageOf(page).locator('svg').waitFor();
  await press(page, 'ArrowRight');
  await openTab(page, 'Debug');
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

it('keys act without a visit to the diagram, and only the button starts afresh', async () => {
  const page = await openPage({ hash: encodePageLink({ page: 'sandbox' }), reducedMotion: 'reduce' });
  const rotations = () => stageOf(page).locator('[data-rotation]:not([style*="opacity: 0"])').count();
  await eventually(rotations).toBe(5);
  await page.keyboard.press('ArrowLeft');
  await page.getByText('another came out on the same rows').waitFor();
  await page.getByRole('button', { name: 'Numbers' }).click();
  await page.keyboard.press('z');
  await page.getByText('Click a rotation').waitFor();

  await page.getByLabel('Order', { exact: true }).press('ArrowDown');
  const afresh = page.getByRole('button', { name: 'Start afresh' });
  await afresh.press('ArrowDown');
  expect(await rotations()).toBe(5);
  await afresh.click();
  await eventually(rotations).toBe(0);
  expect(await stageOf(page).locator('text').allTextContents()).toContain('6');
});

it('a large board is shown and exported with all its rows, and the chosen rotation stays in sight', async () => {
  const board = boardOfPieces(32, ['descending', 'triangle']);
  const page = await openPage({
    hash: encodePageLink({ page: 'sandbox', state: { board } }),
    viewport: { width: 1280, height: 720 },
  });
  const rows = Array.from({ length: 32 }, (_, i) => String(i + 1));
  for (const name of ['Workbench', 'The product']) {
    const labels = page.getByRole('region', { name }).locator('text');
    await eventually(() => labels.allTextContents()).toEqual(expect.arrayContaining(rows));
  }
  const inSight = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.ownerSVGElement.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  const lowest = stageOf(page).locator(`[data-rotation="${board.factors[30].id}"]`);
  expect(await lowest.evaluate(inSight)).toBe(false);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await eventually(() => lowest.evaluate(inSight)).toBe(true);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'For a paper: SVG' }).click(),
  ]);
  const svg = await readFile(await download.path(), 'utf8');
  expect(svg.match(/(?<=>)\d+(?=<\/text>)/g)).toEqual(rows);
});

it('the first board fits a phone, with legible type', async () => {
  const page = await openPage({ hash: encodePageLink({ page: 'sandbox' }), viewport: { width: 390, height: 800 } });
  await eventually(async () => (await stageOf(page).boundingBox()).width).toBeLessThan(390);
  const sizes = await stageOf(page)
    .locator('text')
    .evaluateAll((texts) => texts.map((text) => text.getAttribute('font-size') * text.getScreenCTM().a));
  expect(sizes.length).toBeGreaterThan(5);
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(9);
});
