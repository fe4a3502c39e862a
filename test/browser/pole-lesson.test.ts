import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { encodePageLink } from '../../src/formats/link.ts';
import { openPage, visit } from './support/open-page.ts';

const linkTo = (stop: string): string => encodePageLink({ page: 'lessons', state: { lesson: 'qh-convergence', stop } });

/** The rate that the picture of the spectrum predicts. */
async function predictedRate(page: Page): Promise<number> {
  const text = await page.getByTestId('stop-panels').textContent();
  return Number(text.match(/×([\d.]+) in the long run/)?.[1]);
}

it('in “Why QH converges” a finger breaks the tie, and the arrow keys move the pole without leaving its stop', async () => {
  const page = await openPage({ hash: linkTo('tie'), hasTouch: true });
  await expect.poll(() => predictedRate(page), { timeout: 10_000 }).toBe(1);
  const { x, y, width, height } = await page.locator('[tabindex="0"][aria-label^="Shift:"]').boundingBox();
  const finger = await page.context().newCDPSession(page);
  const at = (by: number) => [{ x: x + width / 2 + by, y: y + height / 2 }];
  await finger.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
  for (const by of [30, 60]) await finger.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(by) });
  await finger.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => predictedRate(page), { timeout: 10_000 }).toBeLessThan(0.9);

  await visit(page, linkTo('move-the-pole'));
  await expect.poll(() => predictedRate(page), { timeout: 10_000 }).toBe(0.27);
  await page.locator('[tabindex="0"][aria-label^="Pole:"]').press('ArrowRight');
  await expect.poll(() => predictedRate(page), { timeout: 10_000 }).toBeGreaterThan(0.27);
  expect(await page.locator('article h2').textContent()).toBe('Move the pole');
});
