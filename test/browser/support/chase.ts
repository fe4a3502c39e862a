import { expect } from 'vitest';

export const stageOf = (page) => page.getByTestId('stage');
export const stepOf = async (page) => Number(await stageOf(page).getAttribute('data-step'));

/** Waits until what `read` returns has settled on the expected value. */
export const eventually = (read) => expect.poll(read, { timeout: 15_000 });

/** Presses a key that steps, and waits for the new picture. */
export async function press(page, key) {
  const before = await stepOf(page);
  await page.keyboard.press(key);
  await eventually(() => stepOf(page)).not.toBe(before);
}

export async function paste(page, text) {
  await page.getByLabel('Or paste your own').fill(text);
  await page.keyboard.press('Escape');
}
