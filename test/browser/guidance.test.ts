import { expect, it } from 'vitest';
import { STATIONS } from '../../src/app/pages/chase/tour/stations.ts';
import { eventually, openTab, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const button = (page, name) => page.getByRole('button', { name, exact: true });

it.each([
  ['laptop', { viewport: { width: 1280, height: 720 } }],
  ['phone', PHONE],
])(
  'on a %s the tour points at each part without covering it, and only a keyboard hears of Space',
  async (name, device) => {
    const page = await openPage(device);
    await page.locator('[data-panel=convergence]').waitFor();
    const start = await stepOf(page);
    await page.getByRole('button', { name: 'tour' }).click();
    const tour = page.getByRole('dialog', { name: 'Tour' });
    let said = '';
    for (const { target, title, action } of STATIONS) {
      await tour.getByRole('heading', { name: title }).waitFor();
      const [card, part] = [await tour.boundingBox(), await page.locator(target).boundingBox()];
      const isApart = (a, b) => a.x >= b.x + b.width || a.y >= b.y + b.height;
      expect(isApart(card, part) || isApart(part, card), target).toBe(true);
      for (const { y, height } of [card, part])
        expect(y > -1 && y + height < device.viewport.height + 1, target).toBe(true);
      said += await page.locator('body').innerText();
      if (action?.label === 'Take a step') await button(tour, 'Take a step').click();
      await tour.getByRole('button', { name: /^(Next|Done)$/ }).click();
    }
    await tour.waitFor({ state: 'detached' });
    await eventually(() => stepOf(page)).toBe(start + 1);
    expect(said.includes('Space')).toBe(name === 'laptop');
  },
);

it('a term shows its definition on hover, focus and tap', async () => {
  const page = await openPage({ hasTouch: true });
  await openTab(page, 'Listing');
  const definition = page.getByTestId('definition');
  for (const [place, action] of [
    ['narration', 'tap'],
    ['listing', 'focus'],
    ['narration', 'hover'],
  ]) {
    const term = page.getByTestId(place).locator('[data-term]').first();
    await term[action]();
    expect(await definition.innerText()).toBe(
      `${await term.getAttribute('data-term')}. ${await term.getAttribute('aria-description')}`,
    );
    await page.keyboard.press('Escape');
    await definition.waitFor({ state: 'detached' });
  }
});

it('keys act on the run after a menu or a button was used, but Space presses a button reached by Tab', async () => {
  const page = await openPage();
  await stageOf(page).locator('svg').waitFor();
  const speed = page.getByLabel('Speed');
  await speed.focus();
  await page.keyboard.press('ArrowDown');
  await press(page, 'Home');
  expect(await speed.inputValue()).toBe('2');

  await page.getByRole('button', { name: 'Enlarge panel 2' }).click();
  await press(page, 'Space');
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Shrink panel 2' }).waitFor();

  await speed.focus();
  await page.keyboard.press('Tab');
  await press(page, 'Space');
  expect(await button(page, 'Whole run').getAttribute('aria-pressed')).toBe('true');
});

it('the transport is one row, or two in a narrow player, and never wider than the player', async () => {
  const page = await openPage();
  const transport = page.getByTestId('transport');
  for (const width of [320, 390, 640, 900, 1024, 1280, 1920]) {
    await page.setViewportSize({ width, height: 800 });
    const { height, excess } = await transport.evaluate((row) => ({
      height: row.clientHeight,
      excess: row.scrollWidth - row.clientWidth,
    }));
    expect(excess, `at ${width} px`).toBe(0);
    expect(height, `at ${width} px`).toBeLessThan((await transport.boundingBox()).width < 560 ? 72 : 40);
    expect((await page.getByLabel('Timeline').boundingBox()).width, `at ${width} px`).toBeGreaterThan(120);
  }
});
