import { expect, it } from 'vitest';
import { decodeLink, encodeLink, encodePageLink } from '../../src/formats/link.ts';
import { eventually } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const source = { example: 'real-spectrum' };
const linked = (page) => decodeLink(new URL(page.url()).hash);
const handle = (scope, name) => scope.getByRole('button', { name: new RegExp(`^${name}:`) });

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

it('reruns the chase as the shift and the pole are moved, with no new entry in the history', async () => {
  const page = await openPage({
    hash: encodeLink({ spec: { source, options: { method: 'qh' } } }),
    viewport: { width: 1280, height: 720 },
  });
  const rates = () => page.getByTestId('rates').innerText();
  await eventually(rates).toMatch(/below row 5 is ×\S+ in the long run, ×\S+ measured/);
  const [before, entries] = [await rates(), await page.evaluate(() => history.length)];

  const { x, y } = await centreOf(handle(page, 'Shift'));
  const room = await page.getByTestId('spectrum').boundingBox();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 20, y - 25, { steps: 6 });
  await eventually(rates).not.toBe(before);
  await page.getByRole('button', { name: 'Reset', exact: true }).waitFor();
  expect(await page.getByTestId('spectrum').boundingBox(), 'the plane stays under the pointer').toEqual(room);
  const curves = await page.locator('[data-testid=convergence] [data-series=Before]').elementHandle();
  await page.mouse.move(x + 10, y + 25, { steps: 3 });
  await page.mouse.up();
  await eventually(() => handle(page, 'Shift').getAttribute('aria-label')).toMatch(/− \S+i$/);
  await eventually(rates).toContain('measured');
  expect(await curves.evaluate((g) => g.isConnected), 'the other curves do not flicker').toBe(true);
  const [shift, pole] = [
    await centreOf(page.getByText('shift μ', { exact: true })),
    await centreOf(page.getByText('pole κ')),
  ];
  const apart = Math.abs(shift.y - pole.y) > 14 || Math.abs(shift.x - pole.x) > 40;
  expect(apart, 'the labels do not overlap').toBe(true);
  await eventually(() => linked(page).spec.options.interventions).toEqual([
    { sweep: 1, shift: [expect.any(Number), expect.any(Number)] },
  ]);

  await handle(page, 'Pole').press('Shift+ArrowLeft');
  await eventually(() => linked(page).spec.options.diagonal?.constant ?? 0).toBeLessThan(0);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.getByRole('button', { name: 'Reset', exact: true }).click();
  await eventually(rates).toBe(before);

  await page.getByRole('slider', { name: 'The row below which the rate is followed' }).press('ArrowUp');
  await eventually(rates).toContain('below row 4');
});

it('moves a shift that QR and QH share by touch, in Compare', async () => {
  const runs = ['qr-wedge', 'qh'].map((method) => ({ method, shift: { fixed: 2 }, maxSweeps: 30 }));
  const page = await openPage({ hash: encodePageLink({ page: 'compare', state: { source, runs } }), hasTouch: true });
  await eventually(() => page.getByTestId('distances').locator('[data-series]').count()).toBe(2);
  const { x, y } = await centreOf(handle(page, 'Shift').first());
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x, y });
  await touch('touchMove', { x: x + 30, y });
  await touch('touchEnd');
  const shifts = () => linked(page).state.runs.map(({ shift }) => shift.fixed);
  await eventually(() => shifts()[0]).toBeGreaterThan(2);
  expect(shifts()[1]).toBe(shifts()[0]);
});
