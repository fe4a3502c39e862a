import { expect, it } from 'vitest';
import { encodePageLink } from '../../src/formats/link.ts';
import { LESSONS } from '../../src/lessons/registry.ts';
import { eventually } from './support/chase.ts';
import { openPage, visit } from './support/open-page.ts';

const linkTo = (lesson: string, stop: string): string => encodePageLink({ page: 'lessons', state: { lesson, stop } });
const button = (page, name) => page.getByRole('button', { name, exact: true });

it('the stops on fusion and turnover open on their own move, and a setting in its picture acts on the diagram', async () => {
  const page = await openPage({ hash: linkTo('rotations', 'fusion'), reducedMotion: 'reduce' });
  for (const move of ['fusion', 'turnover']) {
    await page.locator(`[data-testid=inside][data-kind=${move}]`).waitFor();
    expect(await page.getByTestId('narration').innerText()).toMatch(`Before the ${move}.`);
    await button(page, 'Step').click();
    await eventually(() => page.getByTestId('narration').innerText()).toMatch(new RegExp(`^${move}\\.`, 'i'));
    await button(page, 'Next').click();
  }

  await visit(page, linkTo('rotations', 'turnover'));
  await page.locator('[data-kind=turnover]').waitFor();
  const plain = await page.getByTestId('stage').textContent();
  const labels = page.getByRole('checkbox', { name: 'Paper’s labels' });
  await labels.click();
  await eventually(() => labels.isChecked()).toBe(true);
  await eventually(() => page.getByTestId('stage').textContent()).not.toBe(plain);
});

const CONCEALED = [
  ['rotations', 'rotation', '[data-reading]'],
  ['rotations', 'pass-through', '[data-testid=inside]'],
  ['bulge-chase', 'ranking', '[data-testid=rates]'],
  ['conditioning', 'non-normal', '[data-reading]'],
  ['conditioning', 'trusted-digits', '[data-testid=stop-panels] table'],
];

it('a picture keeps the answer back until there is one', async () => {
  const page = await openPage({ hash: 'v=1&page=lessons', reducedMotion: 'reduce' });
  for (const [lesson, stop, selector] of CONCEALED) {
    await visit(page, linkTo(lesson, stop));
    const { title } = LESSONS.find(({ id }) => id === lesson).stops.find(({ id }) => id === stop);
    await page.getByRole('heading', { name: title, exact: true }).first().waitFor();
    const answer = page.locator(selector).first();
    await answer.waitFor({ state: 'attached' });
    expect(await answer.isVisible(), stop).toBe(false);
    await page.getByRole('group', { name: 'Predict, then step' }).getByRole('button').last().click();
    await answer.waitFor();
  }
});

it('the two steps move together, and end in the same numbers', async () => {
  const page = await openPage({ hash: linkTo('implicit', 'side-by-side'), reducedMotion: 'reduce' });
  const numbers = (k: number): Promise<string[]> =>
    page
      .getByTestId('stage')
      .nth(k)
      .locator('text')
      .filter({ hasText: /\d\.\d/ })
      .allTextContents();
  await page.getByTestId('twin').locator('svg').waitFor();
  for (let k = 0; k < 9; k++) await button(page, 'Step').click();
  await page.locator('[data-testid=twin] [data-op=apply]').waitFor();
  await eventually(async () => (await numbers(0)).length).toBeGreaterThan(10);
  await eventually(async () => `${await numbers(0)}` === `${await numbers(1)}`).toBe(true);
});

it('the glossary opens over a stop by touch and by keyboard, and the list keeps what has been seen', async () => {
  const [{ id, title, stops }] = LESSONS;
  const viewport = { width: 390, height: 700 };
  const page = await openPage({ hash: linkTo(id, stops[0].id), viewport, hasTouch: true });
  const glossary = page.getByRole('dialog', { name: 'Glossary' });
  await button(page, 'Glossary').tap();
  await glossary.getByRole('searchbox').fill('unitary');
  expect(await glossary.locator('dt').first().innerText()).toBe('Unitary');
  await button(page, 'Close').tap();
  await button(page, 'Glossary').press('Enter');
  await glossary.waitFor();
  await page.keyboard.press('Escape');
  await glossary.waitFor({ state: 'detached' });

  await button(page, 'Lessons').tap();
  await page.reload();
  const card = page.getByRole('button', { name: title });
  expect(await card.textContent()).toContain(`1 of ${stops.length} stops seen`);
  await card.tap();
  await page.getByRole('heading', { name: stops[1].title }).waitFor();
  await button(page, 'Lessons').tap();
  await button(page, 'Forget it').tap();
  expect(await card.textContent()).not.toContain('seen');
});
