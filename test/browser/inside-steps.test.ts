import { expect, it } from 'vitest';
import { encodeLink } from '../../src/formats/link.ts';
import { type Options, type Problem, trace } from '../../src/index.ts';
import { SAMPLES } from '../support/samples.ts';
import { eventually, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

async function openAt(problem: Problem, options: Options, move: string, kind: string, device = {}) {
  const step = [...trace(problem, options)].findIndex((frame) => frame.move === move && frame.sweep > 0);
  const page = await openPage({
    ...device,
    hash: encodeLink({ spec: { source: { text: JSON.stringify(problem) }, options }, step }),
  });
  const card = page.locator(`[data-testid=inside][data-kind=${kind}]`);
  await card.waitFor();
  return { page, card, step };
}

it('the keys turn the rotation of a pass, and its bulge is still cleared', async () => {
  const { page, card, step } = await openAt(SAMPLES['a symmetric matrix'], { method: 'qh' }, 'bulge', 'pass');
  const bulge = card.locator('td').nth(2);
  await card.getByTestId('small-step').click();
  const own = await bulge.innerText();
  await card.getByRole('button', { name: /The rotation that enters/ }).press('Shift+ArrowUp');
  await eventually(() => bulge.innerText()).not.toBe(own);
  await card.getByTestId('small-step').click();
  await eventually(() => bulge.innerText()).toBe('0');
  expect(await stepOf(page)).toBe(step);
});

it('a touch on the slider moves the shift, and the first rotation with it', async () => {
  const { card } = await openAt(
    SAMPLES['a symmetric matrix'],
    { method: 'tridiagonal-qr' },
    'open',
    'first-rotation',
    PHONE,
  );
  const angle = card.locator('p', { hasText: 'Angle' });
  const own = await angle.innerText();
  await card.getByRole('slider').tap({ position: { x: 10, y: 12 } });
  await eventually(() => angle.innerText()).not.toBe(own);
  await card.getByRole('button', { name: 'Put back' }).tap();
  await eventually(() => angle.innerText()).toBe(own);
});

it('a threshold dragged to the top splits everywhere', async () => {
  const { page, card } = await openAt(
    SAMPLES['a complex matrix'],
    { method: 'hessenberg-qr' },
    'deflation',
    'deflation',
  );
  await card.getByRole('button', { name: /The threshold/ }).hover();
  await page.mouse.down();
  await page.mouse.move(1300, 0, { steps: 3 });
  await page.mouse.up();
  await card.getByText('would split in 4 places').waitFor();
});

it('a restoration goes row by row, and the run stays where it is', async () => {
  const { page, card, step } = await openAt(
    SAMPLES['a real polynomial'],
    { method: 'givens-weight' },
    'restore',
    'composite',
  );
  for (let stage = 0; stage < 3; stage++) await card.getByTestId('small-step').click();
  await card.getByRole('slider').press('End');
  await card.getByText('added to the weights of row 1').waitFor();
  expect(await stepOf(page)).toBe(step);
});
