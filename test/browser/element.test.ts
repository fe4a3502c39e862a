import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { METHOD_IDS } from '../../src/core/methods/options.ts';
import { parse, record } from '../../src/index.ts';
import { eventually, stageOf, stepOf } from './support/chase.ts';
import { openFromDisk } from './support/from-disk.ts';

const SCRIPT = '<script src="element.js"></script>';
const MATRIX = '[4 1 2 3; 1 3 0 1; 2 5 1 1; 1 1 7 2]';

/** The page declares no encoding. */
const openWith = (body: string, options = {}) =>
  openFromDisk({ 'index.html': `<!doctype html>${body}`, 'element.js': readFileSync('dist/element.js') }, options);

const set = (element, attributes: Record<string, string | number | null>) =>
  element.evaluate((node, given) => {
    for (const [name, value] of Object.entries(given))
      if (value === null) node.removeAttribute(name);
      else node.setAttribute(name, value);
  }, attributes);

const styleOf = (element, name: string) => element.evaluate((node, key) => getComputedStyle(node)[key], name);

it('follows its attributes and its text, reports the step, and shows a mistake in place', async () => {
  const page = await openWith(`${SCRIPT}${SCRIPT}
    <script>addEventListener('stepchange', ({ detail }) => { window.told = detail; })</script>
    <eigen-chase method="qh" step="20" steps="5-22" compare="qr-vee" compare-shift="rayleigh">${MATRIX}</eigen-chase>`);
  const chase = page.locator('eigen-chase');
  const { length, frame } = record(parse(MATRIX), { method: 'qh' });
  await eventually(() => page.evaluate('window.told')).toEqual({ step: 20, length, sweep: frame(20).sweep });
  const { sweeps } = record(parse(MATRIX), { method: 'qr-vee', shift: 'rayleigh' }).result;
  await eventually(() => page.getByTestId('convergence').textContent()).toMatch(RegExp(`QR ∨.* ${sweeps} sweeps`));

  await stageOf(chase).click();
  await page.keyboard.press('End');
  await eventually(() => chase.evaluate((node) => node.step)).toBe(22);
  await set(chase, { step: 20, panels: 'rank' });
  await eventually(() => stepOf(chase)).toBe(20);
  await page.getByTestId('rank-map').waitFor();

  const alert = chase.getByRole('alert');
  await set(chase, { 'max-sweeps': 'many' });
  await alert.getByText('The attribute max-sweeps="many" is not valid').waitFor();
  await set(chase, { 'max-sweeps': null, balance: 'False', size: 9 });
  await alert.getByText('goes with an example').waitFor();
  await set(chase, { size: null });
  await chase.evaluate((node) => {
    node.textContent = '\n    1 2\n    3 $\n';
  });
  await alert.getByText('Line 2, column 3').waitFor();
  await set(chase, { problem: MATRIX, step: 7 });
  await eventually(() => stepOf(chase)).toBe(7);
  expect(await alert.count()).toBe(0);
});

it('tells the run of every method as the library does, although its script is trimmed', async () => {
  const page = await openWith(`<eigen-chase example="hilbert"></eigen-chase>${SCRIPT}`);
  const chase = page.locator('eigen-chase');
  for (const method of METHOD_IDS) {
    const symmetric = /semiseparable|tridiagonal/.test(method) && '[4 1 2; 1 3 5; 2 5 1]';
    const problem = symmetric || (method === 'unitary-qr' ? '[0 0 1; 1 0 0; 0 1 0]' : 'x^4 - 3x^3 + x + 7');
    const { length, frame } = record(parse(problem), { method });
    const { index, text } = frame(length >> 1);
    await set(chase, { example: null, problem, method, step: index });
    await eventually(() => page.getByTestId('narration').textContent()).toContain(text.replaceAll('$', ''));
  }
});

it('keeps styles and keys to itself, and takes the theme and the width of its page', async () => {
  const page = await openWith(`${SCRIPT}
    <style>body { width: 360px; font: italic 40px serif; word-spacing: 9px } button { display: none !important }</style>
    <script>window.heard = []; for (const type of ['keydown', 'keyup']) addEventListener(type, ({ key }) => heard.push(key))</script>
    <p class="card">The page</p><main tabindex="-1">${`<eigen-chase problem="${MATRIX}" step="3"></eigen-chase>`.repeat(2)}`);
  const [first, second] = [0, 1].map((k) => page.locator('eigen-chase').nth(k));
  const sentence = first.getByTestId('narration');
  expect([await styleOf(sentence, 'fontStyle'), await styleOf(sentence, 'wordSpacing')]).toEqual(['normal', '0px']);
  expect(await styleOf(page.getByText('The page', { exact: true }), 'padding')).toBe('0px');
  expect(await first.evaluate((node) => node.scrollWidth)).toBe(360);

  await first.getByRole('button', { name: 'Next operation' }).click();
  await page.keyboard.press('ArrowRight');
  await eventually(() => stepOf(first)).toBe(5);
  for (const key of ['PageDown', 'Escape', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await page.evaluate('[...new Set(heard)].filter((key) => key !== "Escape")')).toEqual([
    'PageDown',
    'ArrowLeft',
  ]);
  expect([await stepOf(first), await stepOf(second)]).toEqual([5, 3]);
  expect(await page.evaluate('document.activeElement.tagName')).toBe('MAIN');

  expect(await styleOf(sentence, 'colorScheme')).toBe('light');
  for (const [style, theme] of [
    ['color-scheme: dark', 'dark'],
    ['color-scheme: light; color: white', 'light'],
    ['color: #eee', 'dark'],
  ]) {
    await page.evaluate((text) => document.body.setAttribute('style', text), style);
    await eventually(() => styleOf(sentence, 'colorScheme')).toBe(theme);
  }
});

it('ten share a worker, start when they come into sight, and leave nothing running', async () => {
  const small = `<eigen-chase problem="${MATRIX}"></eigen-chase>`;
  const page = await openWith(
    `${small.repeat(10)}<eigen-chase problem="min(i,j), n = 900" method="qh" panels="maps"></eigen-chase>${SCRIPT}`,
  );
  await eventually(() => stageOf(page).count()).toBe(3);
  expect(page.workers()).toHaveLength(1);

  // The others print their first diagram, except the large one.
  await page.evaluate("dispatchEvent(new Event('beforeprint'))");
  expect(await page.locator('figure:visible svg').count()).toBe(7);
  expect(await page.getByRole('alert').innerText()).toContain('Scroll to it');
  await page.evaluate("dispatchEvent(new Event('afterprint'))");
  expect(await page.locator('figure').count()).toBe(0);
  expect((await page.locator('eigen-chase').last().boundingBox())?.height).toBe(480 + 8 + 320);

  await page.locator('eigen-chase').last().scrollIntoViewIfNeeded();
  await eventually(() => page.workers().length).toBe(2);
  await page.evaluate('document.body.replaceChildren()');
  await eventually(() => page.workers().length).toBe(0);

  await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), small);
  await stageOf(page).waitFor();
});

it('computes without a worker on a page that forbids them, and inline styles too', async () => {
  const page = await openWith(
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src file:; img-src data:">
    <eigen-chase example="massless-springs" step="9" panels="rank"></eigen-chase>${SCRIPT}`,
    { expectedFaults: /worker/ },
  );
  await eventually(() => stepOf(page)).toBe(9);
  expect((await page.locator('eigen-chase').boundingBox())?.height).toBe(480 + 8 + 320);
  await page.getByRole('button', { name: 'B', exact: true }).click();
  await page.getByRole('heading', { name: 'Rank of B' }).waitFor();
});
