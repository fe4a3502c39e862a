import { expect, it } from 'vitest';
import { encodeLink } from '../../src/formats/link.ts';
import { insideAt } from '../../src/viewer/worker/inside.ts';
import { eventually, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const spec = { source: { example: 'real-spectrum', size: 6 }, options: { method: 'qh' } };

async function openFirst(kind, options = {}) {
  const insides = await Promise.all(Array.from({ length: 80 }, (_, index) => insideAt(spec, index)));
  const step = insides.findIndex((inside) => inside.kind === kind);
  const page = await openPage({ hash: encodeLink({ spec, step }), reducedMotion: 'reduce', ...options });
  return { page, step, card: page.getByTestId('inside') };
}

it('the routes of a turnover end together wherever the keys take their start, and the run stays', async () => {
  const { page, step, card } = await openFirst('turnover');
  const ends = () =>
    card.locator('[data-end]').evaluateAll((dots) => dots.map((dot) => [dot.cx, dot.cy].map((at) => at.baseVal.value)));
  await card.getByRole('button', { name: /^The start of both routes/ }).focus();
  const [first] = await ends();
  await page.keyboard.press('Shift+ArrowRight');
  await eventually(async () => (await ends())[0]).not.toEqual(first);
  const [old, now] = await ends();
  expect(Math.hypot(old[0] - now[0], old[1] - now[1])).toBeLessThan(0.01);

  await card.getByTestId('small-step').focus();
  for (let k = 0; k < 3; k++) await page.keyboard.press('Enter');
  await eventually(() => card.locator('td').allInnerTexts()).toEqual([...'100010001']);
  expect(await stepOf(page)).toBe(step);
});

it('a finger turns the arrows of a rotation, and its small step makes the zero', async () => {
  const { page, card } = await openFirst('rotation', { hasTouch: true, viewport: { width: 390, height: 800 } });
  const handle = card.getByRole('button', { name: /^The arrow of/ });
  await handle.scrollIntoViewIfNeeded();
  const box = await handle.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const entries = () => card.locator('td').allInnerTexts();
  const before = await entries();
  const touch = await page.context().newCDPSession(page);
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: x - 40, y: y - 30 }] });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await eventually(entries).not.toEqual(before);
  await card.getByRole('button', { name: 'Put back' }).click();
  await eventually(entries).toEqual(before);
  await card.getByTestId('small-step').click();
  await eventually(() => card.locator('[data-mark=good]').allInnerTexts()).toEqual(['0']);
});
