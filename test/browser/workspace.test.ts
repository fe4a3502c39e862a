import { expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { eventually, openInput, openOptions, openTool, paste, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const LAPTOP = { viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' } as const;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const panels = (page) => () => page.locator('[data-panel]').evaluateAll((all) => all.map((slot) => slot.dataset.panel));
const linked = (page) => () => decodeLink(new URL(page.url()).hash);

/** The elements that are not wholly in the window, or whose middle is covered. */
const outOfSight = (page, selector) => () =>
  page.locator(selector).evaluateAll((all) =>
    all.flatMap((element) => {
      const { top, bottom, left, right } = element.getBoundingClientRect();
      const onTop = element.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
      return onTop && top >= 0 && bottom <= innerHeight && right <= innerWidth ? [] : element.outerHTML.slice(0, 80);
    }),
  );

it('keeps the diagram and the chosen panels in sight beside a tool, in Present and after a reload', async () => {
  const page = await openPage(LAPTOP);
  const hidden = outOfSight(page, '[data-testid=stage], [data-testid=narration], [data-panel]');
  await eventually(panels(page)).toEqual(['maps', 'convergence', 'spectrum']);
  await openTool(page, 'Intervene');
  await page.getByLabel('Shift of sweep 2').waitFor();
  await eventually(hidden).toEqual([]);

  await page.getByLabel('Swap panel 3').selectOption('eigenvectors');
  await page.getByLabel('Swap panel 1').selectOption('convergence');
  await button(page, 'Enlarge panel 1').click();
  await eventually(() => linked(page)().settings?.enlarged).toBe('convergence');
  await page.reload();
  await button(page, 'Present').click();
  await eventually(panels(page)).toEqual(['convergence', 'maps', 'eigenvectors']);
  await eventually(hidden).toEqual([]);
  expect((await page.locator('[data-panel=convergence]').boundingBox()).height).toBeGreaterThan(500);
});

it('keeps the diagram and its controls in sight on a phone, and cuts no title short on a projector', async () => {
  const page = await openPage({ ...LAPTOP, viewport: { width: 390, height: 844 } });
  await page.getByRole('table', { name: 'Eigenvalues' }).scrollIntoViewIfNeeded();
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(500);
  await eventually(outOfSight(page, '[data-testid=stage], [data-testid=transport]')).toEqual([]);

  await page.setViewportSize({ width: 1024, height: 768 });
  await button(page, 'Present').click();
  await page.getByRole('heading', { name: 'Convergence' }).waitFor();
  await page.getByRole('tab', { name: 'Debug' }).waitFor();
  const titles = page.locator('[data-panel] h2, [data-testid=side-card] > [role=tablist]');
  await eventually(() =>
    titles.evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent)),
  ).toEqual([]);
});

it('keeps the run and the choices when the method does not take a pasted matrix, and offers others', async () => {
  const spec = { source: { text: '[2 1; 1 3]' }, options: { method: 'tridiagonal-qr', shift: 'rayleigh' } } as const;
  const page = await openPage({ ...LAPTOP, hash: encodeLink({ spec }) });
  const text = '[1 2 3; 2 5 1; 3 11 9]';
  await paste(page, text);
  await eventually(() => page.getByRole('alert').innerText()).toContain(
    'Tridiagonal QR needs a symmetric matrix, but entry (3, 2) is 11 and entry (2, 3) is 1.',
  );
  expect(await page.getByLabel('Iteration').inputValue()).toBe('tridiagonal-qr');
  expect(await page.getByTestId('whereabouts').innerText()).toContain('rows 1–2');
  await button(page, 'Hessenberg QR').click();
  await eventually(() => linked(page)().spec).toEqual({
    source: { text },
    options: { method: 'hessenberg-qr', shift: 'rayleigh' },
  });

  await page.getByLabel('Iteration').selectOption('amvw');
  await eventually(() => page.getByRole('alert').innerText()).toContain('but this is a real 3 × 3 matrix');
  await button(page, 'Undo the change').click();
  expect(await page.getByLabel('Iteration').inputValue()).toBe('hessenberg-qr');
  await page.getByLabel('Compare with').selectOption('unitary-qr');
  await page.getByText('Unitary QR needs a unitary matrix, but column 1 has length 3.742.').waitFor();
});

it('takes a real paste anywhere, and closes a sheet on Escape or a click elsewhere', async () => {
  const page = await openPage({ ...LAPTOP, permissions: ['clipboard-read', 'clipboard-write'] });
  const input = await openInput(page);
  await page.keyboard.press('Escape');
  await input.waitFor({ state: 'hidden' });
  await page.evaluate(() => navigator.clipboard.writeText('x^4 - 2x + 1'));
  await page.keyboard.press('ControlOrMeta+v');
  await eventually(() => page.getByTestId('problem').innerText()).toContain('polynomial of degree 4');
  const step = await stepOf(page);
  await press(page, 'ArrowRight');
  expect(await stepOf(page)).toBe(step + 1);

  await paste(page, 'eig([1 2; 3 4])\neig([5 6; 7 8])');
  await eventually(() => page.getByTestId('preview').innerText()).toContain('Choose in the menu on the page.');
  const options = await openOptions(page);
  await stageOf(page).click({ position: { x: 5, y: 5 } });
  await options.waitFor({ state: 'hidden' });
});

it('offers no other problem in the place of one that is too large for the editor', async () => {
  const spec = { source: { example: 'random-polynomial', size: 101 }, options: { method: 'amvw' } } as const;
  const page = await openPage({ ...LAPTOP, hash: encodeLink({ spec, reference: 'none' }) });
  await openInput(page);
  await button(page, 'Edit…').click();
  await page.getByText('polynomials up to degree 100').waitFor();
  expect(await page.getByRole('dialog').getByRole('textbox').count()).toBe(0);
  expect(await button(page, 'Apply').isDisabled()).toBe(true);
});
