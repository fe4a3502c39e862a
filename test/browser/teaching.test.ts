import { expect, it } from 'vitest';
import { LESSONS } from '../../src/lessons/registry.ts';
import { eventually, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it.each(LESSONS)('the lesson $id can be walked to its end', async ({ title, stops }) => {
  const page = await openPage({ hash: 'v=1&page=lessons', reducedMotion: 'reduce' });
  await page.getByRole('button', { name: title }).click();
  for (const [k, stop] of stops.entries()) {
    await page.getByRole('heading', { name: stop.title, exact: true }).waitFor();
    await stageOf(page).locator('svg').waitFor();
    const options = page.locator('.prediction > button');
    if ((await options.count()) > 0) {
      await options.first().click();
      expect(await page.locator('[data-verdict=right]').count()).toBe(1);
    }
    expect(await page.locator('.katex-error').count()).toBe(0);
    await page.getByRole('button', { name: k + 1 < stops.length ? 'Next' : 'Finish', exact: true }).click();
  }
  await page.getByRole('heading', { name: 'Lessons' }).waitFor();
});

it('a clicker drives a presentation, a stop has a link, and it leads into the full page', async () => {
  const [{ title, stops }] = LESSONS;
  const page = await openPage({ hash: 'v=1&page=lessons' });
  await page.getByRole('button', { name: title }).click();
  await page.getByRole('button', { name: 'Present' }).click();
  await stageOf(page).locator('svg').waitFor();
  const firstStop = page.url();
  const second = (of) => of.getByRole('heading', { name: stops[1].title, exact: true });
  await eventually(async () => (await second(page).isVisible()) || page.keyboard.press('PageDown')).toBe(true);
  await eventually(() => page.url()).not.toBe(firstStop);
  await page.waitForTimeout(500);
  const again = await openPage({ hash: new URL(page.url()).hash });
  await second(again).waitFor();
  await stageOf(again).locator('svg').waitFor();
  const step = await stepOf(again);
  await again.getByRole('button', { name: 'Open in the full page' }).click();
  await again.getByRole('button', { name: 'Got it' }).click();
  await eventually(() => stepOf(again)).toBe(step);
});

it('a frame opens in the sandbox, and a puzzle is solved by keyboard, by dragging and by hints', async () => {
  const page = await openPage();
  await stepOf(page);
  await press(page, 'ArrowRight');
  await page.getByRole('button', { name: 'Open in the sandbox' }).click();
  await page.getByRole('region', { name: 'Workbench' }).waitFor();
  const rotations = () => stageOf(page).locator('[data-rotation]:not([style*="opacity: 0"])').count();
  expect(await rotations()).toBe(6);

  await page.getByRole('button', { name: 'One QR sweep' }).click();
  await stageOf(page).press('ArrowDown');
  await stageOf(page).press('ArrowRight');
  await eventually(rotations).toBe(4);
  await page.waitForTimeout(600);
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
});

it('a clicker brings the options and the answer onto a small screen, and the focus follows the lesson', async () => {
  const { title } = LESSONS[4];
  const page = await openPage({ hash: 'v=1&page=lessons', viewport: { width: 1024, height: 600 } });
  await page.getByRole('button', { name: title }).press('Enter');
  await stageOf(page).locator('svg').waitFor();
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe(LESSONS[4].stops[0].title);
  await page.getByRole('button', { name: 'Present' }).click();
  const bottomOf = (selector) =>
    page.evaluate((s) => [...document.querySelectorAll(s)].at(-1).getBoundingClientRect().bottom, selector);
  let optionsAt = Number.NaN;
  for (let presses = 0; presses < 4 && (await page.locator('[data-verdict=right]').count()) === 0; presses++) {
    optionsAt = await bottomOf('.prediction > button');
    await page.keyboard.press('PageDown');
  }
  expect(optionsAt).toBeLessThan(600);
  expect(await page.locator('.prediction [role=status]').innerText()).toContain('nearest the shift');
  await eventually(() => bottomOf('.prediction [role=status]')).toBeLessThan(600);
});

it('a clicker steps a presented chase while a menu has the focus', async () => {
  const page = await openPage();
  await stepOf(page);
  await page.getByRole('button', { name: 'Present' }).click();
  await page.getByLabel('Speed').focus();
  await press(page, 'PageDown');
  expect(await page.getByLabel('Speed').inputValue()).toBe('1');
});
