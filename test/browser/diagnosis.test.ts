import { expect, it } from 'vitest';
import { encodeLink } from '../../src/formats/link.ts';
import { eventually, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const open = (source, options, rest = {}) => openPage({ hash: encodeLink({ spec: { source, options } }), ...rest });

it('the warning about lost digits leads to pseudospectra, whose point moves by keys and by touch', async () => {
  const page = await open({ example: 'convection', size: 40 }, { method: 'qh' }, { hasTouch: true });
  await page.getByRole('button', { name: 'See how far rounding reaches' }).click();
  await page.locator('[data-testid=regions][data-grid="100"]').waitFor();
  expect(await page.getByTestId('rounding-region').count()).toBe(1);

  const reading = () => page.getByTestId('sigma-min').innerText();
  await eventually(reading).toContain('makes it an eigenvalue');
  const [first, step] = [await reading(), await stepOf(page)];
  const point = page.getByRole('button', { name: /^The point z/ });
  await point.press('Shift+ArrowRight');
  await eventually(reading).not.toBe(first);
  expect(await stepOf(page)).toBe(step);

  const middleOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const touches = {
    touchStart: [await middleOf(point)],
    touchMove: [await middleOf(page.getByTestId('rounding-region'))],
    touchEnd: [],
  };
  const screen = await page.context().newCDPSession(page);
  for (const [type, touchPoints] of Object.entries(touches))
    await screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  await eventually(reading).toContain('rounding errors can make it an eigenvalue');
});

it('a stalled run leads to its diagnosis, and that to its evidence', async () => {
  const page = await open(
    { example: 'rayleigh-stall' },
    { method: 'tridiagonal-qr', shift: 'rayleigh', safeguards: false },
  );
  await page.getByRole('button', { name: 'Why did it stall?' }).click();
  const panel = page.locator('[data-panel=diagnosis]');
  const words = () => panel.getByTestId('stretch').innerText();
  await eventually(words).toMatch(/ended without a split.*equally far from the shift/s);

  const start = await stepOf(page);
  await panel.getByRole('button', { name: /^Go to sweep/ }).click();
  await eventually(() => stepOf(page)).toBeGreaterThan(start);
  await panel.getByRole('slider').press('ArrowLeft');
  await eventually(words).toContain('ended in a split');
  await eventually(() => stepOf(page)).toBe(start);

  await panel.getByRole('button', { name: 'See it in the spectrum' }).click();
  await page.locator('[data-panel=spectrum][data-enlarged=true]').waitFor();
});
