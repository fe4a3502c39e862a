import { expect, it } from 'vitest';
import { decodeLink, encodePageLink } from '../../src/formats/link.ts';
import { LESSONS } from '../../src/lessons/registry.ts';
import { openStop } from '../../src/lessons/shared/open-stop.ts';
import { eventually, press, stageOf, stepOf } from './support/chase.ts';
import { openPage, visit } from './support/open-page.ts';

const [FIRST] = LESSONS;
const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const predictionOf = (page) => page.getByRole('group', { name: 'Predict, then step' });
const stateOf = (page) => decodeLink(new URL(page.url()).hash).state;

// The texts and questions of all stops are checked without a browser, so one stop for each panel will do here.
it('each kind of panel is drawn at a stop that asks for it', async () => {
  const page = await openPage({ hash: 'v=1&page=lessons', reducedMotion: 'reduce' });
  const stops = LESSONS.flatMap((lesson) => lesson.stops.map((stop) => ({ lesson: lesson.id, ...stop })));
  for (const panel of new Set(stops.flatMap(({ panels = [] }) => panels))) {
    const { lesson, id, title, conceals } = stops.find(({ panels }) => panels?.includes(panel));
    const hash = encodePageLink({ page: 'lessons', state: { lesson, stop: id } });
    await visit(page, hash);
    await heading(page, title).waitFor();
    await stageOf(page).locator('svg').waitFor();
    if (conceals === 'panels') await predictionOf(page).getByRole('button').first().click();
    await page.getByTestId('stop-panels').locator('svg, canvas, table, li').first().waitFor();
  }
});

it('a lesson is walked to its end, Back retraces it, and a reload keeps the step and the answer', async () => {
  const { title, stops } = FIRST;
  const asking = stops.findIndex((stop) => openStop(stop).question);
  const page = await openPage({ hash: 'v=1&page=lessons', reducedMotion: 'reduce' });
  await page.getByRole('button', { name: title }).click();
  for (const [k, stop] of stops.entries()) {
    await heading(page, stop.title).waitFor();
    if (k === asking) {
      await stageOf(page).locator('svg').waitFor();
      await predictionOf(page).getByRole('button').last().click();
      await button(page, 'Step').click();
      const { step: first, question } = openStop(stop);
      await eventually(async () => {
        const step = await stepOf(page);
        return step > first && stateOf(page).step === step;
      }).toBe(true);
      const [state, verdict] = [stateOf(page), await predictionOf(page).innerText()];
      expect(state.answer).toBe(question.options.length - 1);
      await page.reload();
      await eventually(() => stepOf(page)).toBe(state.step);
      expect(await predictionOf(page).innerText()).toBe(verdict);
    }
    await button(page, k + 1 < stops.length ? 'Next' : 'Exercises').click();
  }
  await button(page, 'Finish').click();
  await heading(page, 'Lessons').waitFor();
  for (const name of ['Exercises', ...stops.map((stop) => stop.title).reverse(), 'Lessons']) {
    await page.goBack();
    await heading(page, name).waitFor();
    if (name === stops[asking].title) expect(await page.locator('[data-verdict=right]').count()).toBe(1);
  }
});

it('a clicker drives a presentation, and a stop leads into the full page', async () => {
  const { title, stops } = FIRST;
  const page = await openPage({ hash: 'v=1&page=lessons' });
  await page.getByRole('button', { name: title }).click();
  await page.getByRole('button', { name: 'Present' }).click();
  await stageOf(page).locator('svg').waitFor();
  const second = heading(page, stops[1].title);
  await eventually(async () => (await second.isVisible()) || page.keyboard.press('PageDown')).toBe(true);
  expect(stateOf(page).stop).toBe(stops[1].id);
  await stageOf(page).locator('svg').waitFor();
  const step = await stepOf(page);
  await page.getByRole('button', { name: 'Open in the full page' }).click();
  await page.getByLabel('Timeline').waitFor();
  await eventually(() => stepOf(page)).toBe(step);
});

it('a clicker brings the options and the answer onto a small screen, and the focus follows the lesson', async () => {
  const { title, stops } = LESSONS.find(({ id }) => id === 'qh-convergence');
  const page = await openPage({ hash: 'v=1&page=lessons', viewport: { width: 1024, height: 600 } });
  await page.getByRole('button', { name: title }).press('Enter');
  await stageOf(page).locator('svg').waitFor();
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe(stops[0].title);
  await button(page, 'Next').press('Enter');
  await heading(page, stops[1].title).waitFor();
  await eventually(() => page.evaluate(() => document.activeElement.textContent)).toBe(stops[1].title);
  await stageOf(page).locator('svg').waitFor();
  await page.getByRole('button', { name: 'Present' }).click();
  const bottomOf = (role) =>
    predictionOf(page)
      .getByRole(role)
      .last()
      .evaluate((part) => part.getBoundingClientRect().bottom);
  let optionsAt = Number.NaN;
  for (let presses = 0; presses < 4 && (await page.locator('[data-verdict=right]').count()) === 0; presses++) {
    optionsAt = await bottomOf('button');
    await page.keyboard.press('PageDown');
  }
  expect(optionsAt).toBeLessThan(600);
  expect(await predictionOf(page).getByRole('status').innerText()).toContain('nearest the shift');
  await eventually(() => bottomOf('status')).toBeLessThan(600);
});

it('a clicker steps a presented chase while a menu has the focus', async () => {
  const page = await openPage();
  await stageOf(page).locator('svg').waitFor();
  await page.getByRole('button', { name: 'Present' }).click();
  await page.getByLabel('Speed').focus();
  await press(page, 'PageDown');
  expect(await page.getByLabel('Speed').inputValue()).toBe('1');
});

it('a clicker plays a stop, skips its rest, and finds its way on from the list', async () => {
  const [, second, third] = LESSONS;
  const last = second.stops.at(-1);
  const { step, until } = openStop(last);
  const state = { lesson: second.id, stop: last.id, answer: 0 };
  const page = await openPage({ hash: encodePageLink({ page: 'lessons', state }) });
  await stageOf(page).locator('svg').waitFor();
  await page.setViewportSize({ width: 1440, height: 530 });
  await page.keyboard.press('PageDown');
  await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await stepOf(page)).toBe(step);

  await page.setViewportSize({ width: 1440, height: 900 });
  await button(page, 'Present').click();
  await page.keyboard.press('PageDown');
  await eventually(() => stepOf(page)).toBeGreaterThan(step + 1);
  await page.keyboard.press('PageDown');
  await button(page, 'Play this part').waitFor();
  await eventually(() => stepOf(page)).toBe(until);
  await page.keyboard.press('PageDown');
  await heading(page, 'Exercises').waitFor();
  await eventually(async () => (await button(page, 'Finish').count()) === 0 || page.keyboard.press('PageDown')).toBe(
    true,
  );
  const route = [
    ['PageDown', third.stops[0].title],
    ['PageUp', 'Lessons'],
    ['PageUp', last.title],
  ];
  for (const [key, title] of route) {
    await page.keyboard.press(key);
    await heading(page, title).waitFor();
  }
});

it('on a phone the diagram and its buttons stay in sight while the lesson scrolls', async () => {
  const state = { lesson: LESSONS[1].id, stop: LESSONS[1].stops.at(-1).id };
  const page = await openPage({
    hash: encodePageLink({ page: 'lessons', state }),
    viewport: { width: 390, height: 700 },
  });
  await page.getByTestId('stop-panels').locator('svg').first().scrollIntoViewIfNeeded();
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(200);
  for (const part of [stageOf(page), button(page, 'Step')]) {
    const { y, height } = await part.boundingBox();
    expect(y).toBeGreaterThanOrEqual(0);
    expect(y + height).toBeLessThan(350);
  }
});
