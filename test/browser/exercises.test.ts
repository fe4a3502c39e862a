import { expect, it } from 'vitest';
import { decodeLink, encodePageLink } from '../../src/formats/link.ts';
import { exercisesOf } from '../../src/lessons/exercises/registry.ts';
import { LESSONS } from '../../src/lessons/registry.ts';
import { eventually, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const linkTo = (lesson, exercises) =>
  encodePageLink({ page: 'lessons', state: { lesson, stop: 'exercises', exercises } });
const button = (within, name) => within.getByRole('button', { name, exact: true });
const card = (page, number) => page.getByRole('region', { name: `Exercise ${number}` });

async function followHints(within, status, press) {
  for (let count = 0; count < 20 && !(await status.innerText()).includes('Solved'); count++) {
    await press(button(within, 'Hint'));
    await press(button(within, (await status.innerText()).match(/“(.*)”/)[1]));
  }
  expect(await status.innerText()).toContain('Solved');
}

it('answers are marked for the seed in the link, and a sheet prints without the controls', async () => {
  const page = await openPage({ hash: linkTo('implicit', { seed: 7 }), reducedMotion: 'reduce' });
  const [{ answer }] = exercisesOf('implicit', 7);
  for (const [typed, verdict, solutions] of [
    ['many', 'Type one real number', 0],
    [`${answer + 1}`, 'not it', 0],
    [`${4 * answer}/4`, 'That is right', 1],
  ]) {
    await card(page, 1).getByLabel('Your answer').fill(typed);
    await page.keyboard.press('Enter');
    expect(await card(page, 1).getByRole('status').innerText()).toContain(verdict);
    expect(await page.getByTestId('solution').count()).toBe(solutions);
  }
  for (const key of ['ArrowDown', 'ArrowLeft']) await stageOf(page).press(key);
  expect(await card(page, 3).getByRole('status').innerText()).toContain('Undone, not solved');

  await button(page, 'New numbers').click();
  expect(await page.getByTestId('solution').count()).toBe(0);
  const seed = Number(await page.getByLabel('Seed').inputValue());
  expect(seed).not.toBe(7);
  await eventually(() => decodeLink(new URL(page.url()).hash).state.exercises.seed).toBe(seed);

  await button(page, 'Sheet to print').click();
  expect(await page.getByTestId('solution').count()).toBe(0);
  await page.getByLabel('With solutions').check();
  expect(await page.getByTestId('solution').count()).toBe(3);
  await page.getByLabel('All lessons').check();
  expect(await page.getByTestId('sheet').count()).toBe(LESSONS.length);
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('button:visible').count()).toBe(0);
});

it('moves are made by touch on a phone', async () => {
  const page = await openPage({
    hash: linkTo('qh-step', { seed: 2 }),
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    reducedMotion: 'reduce',
  });
  await followHints(page, card(page, 1).getByRole('status'), (target) => target.tap());
  await card(page, 1).getByTestId('solution').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

it('a puzzle is made, shared as a link, and solved from it', async () => {
  const page = await openPage({
    hash: encodePageLink({ page: 'sandbox' }),
    permissions: ['clipboard-read', 'clipboard-write'],
    reducedMotion: 'reduce',
  });
  await button(page, 'Make your own…').click();
  expect(await button(page, 'This is the goal').isDisabled()).toBe(true);
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await page.getByLabel('Title').fill('Half a lap');
  await button(page, 'Undo').click();
  await page.getByText('You are 2 moves from the start.').waitFor();
  await button(page, 'This is the goal').click();
  await button(page, 'Copy the puzzle’s link').click();
  await button(page, 'Copied').waitFor();
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));

  const student = await openPage({ hash, reducedMotion: 'reduce' });
  const puzzle = student.getByRole('region', { name: 'Puzzle' });
  expect(await puzzle.innerText()).toMatch(/Half a lap.*Hint.*Goal/s);
  await followHints(student, puzzle.getByRole('status'), (target) => target.click());
});
