import { describe, expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { eventually, openInput, openOptions, openTab, paste, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const textOf = (page, id) => () => page.getByTestId(id).innerText();
const picture = (page) => stageOf(page).innerHTML();

describe('the Chase page', () => {
  it('opens on the first sweep of a 6 × 6 QH run, and keeps it and the text when that has a mistake', async () => {
    const page = await openPage();
    await eventually(textOf(page, 'whereabouts')).toMatch(/Sweep 1 of \d+\s+active rows 1–6/);
    expect(await page.getByLabel('Iteration').inputValue()).toBe('qh');
    expect(await stageOf(page).locator('[data-rotation]').count()).toBe(7);
    await openTab(page, 'Listing');
    expect(await page.getByTestId('listing').locator('[aria-current]').innerText()).toContain('similarity');

    const before = await picture(page);
    await paste(page, '[1 2\n3 oops]');
    await eventually(textOf(page, 'preview')).toMatch(/line 2, column 3/i);
    expect(await page.getByLabel('Or paste your own').inputValue()).toBe('[1 2\n3 oops]');
    expect(await picture(page)).toBe(before);
  });

  it('steps both ways by operation, sweep and deflation, and glides while Space plays, also after a click', async () => {
    const page = await openPage();
    const start = await stepOf(page);
    await press(page, 'Shift+ArrowRight');
    expect(await textOf(page, 'whereabouts')()).toContain('Sweep 2');
    await press(page, '.');
    expect(await stageOf(page).getAttribute('data-op')).toBe('deflation');
    const first = await stepOf(page);
    await press(page, '.');
    await press(page, ',');
    expect(await stepOf(page)).toBe(first);
    await press(page, 'Home');
    expect(await stageOf(page).getAttribute('data-op')).toBe('start');
    await page.getByLabel('Timeline').fill(String(start));
    await eventually(() => stepOf(page)).toBe(start);
    await press(page, 'ArrowRight');
    expect(await stepOf(page)).toBe(start + 1);
    await press(page, 'End');
    expect(await textOf(page, 'narration')()).toContain('Done: 6 eigenvalues');

    await page.getByLabel('Timeline').fill(String(start));
    await eventually(() => stepOf(page)).toBe(start);
    await page.getByRole('button', { name: 'Next operation' }).click();
    await page.keyboard.press('Space');
    await page.waitForFunction(
      () => document.querySelector('[data-testid=stage]').getAnimations({ subtree: true }).length > 0,
    );
    await eventually(() => stepOf(page)).toBeGreaterThan(start + 2);
    await page.keyboard.press('Space');
    await page.getByRole('button', { name: 'Play' }).waitFor();
  });

  it('switches to numbers', async () => {
    const page = await openPage({
      hash: encodeLink({ spec: { source: { text: '[7.25 1; 2 3]' }, options: {} }, step: 0 }),
    });
    expect(await picture(page)).not.toContain('>7.25<');
    await page.getByRole('button', { name: 'Numbers' }).click();
    await eventually(() => picture(page)).toContain('>7.25<');
  });

  it('keeps the last good run when the options do not fit, and a list of poles while it fits the order', async () => {
    const page = await openPage();
    await openOptions(page);
    await page.getByLabel('Diagonal D').selectOption('entries');
    await eventually(() => picture(page)).toContain('>D<');
    await page.getByLabel('Poles').fill('1, 2');
    await page.keyboard.press('Enter');
    await eventually(() => page.getByRole('alert').innerText()).toContain('The diagonal has 2 entries');
    expect(await picture(page)).toContain('>D<');

    const enter = async (label, text) => {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press('Enter');
    };
    await enter('Poles', '9, 8, 7, 6, 5, 4');
    await openInput(page);
    await enter('Seed', '2');
    await eventually(() => decodeLink(new URL(page.url()).hash).spec).toMatchObject({
      source: { seed: 2 },
      options: { diagonal: { entries: [9, 8, 7, 6, 5, 4] } },
    });
    await enter('Size', '5');
    await page.getByText('The list of poles does not fit order 5').waitFor();
  });

  it('cancels a long run, and shows a stall when the safeguards are off', async () => {
    const page = await openPage();
    const before = await picture(page);
    await openInput(page);
    await page.getByLabel('Size', { exact: true }).fill('1200');
    await page.keyboard.press('Enter');
    await page.getByRole('progressbar').waitFor();
    await page.getByRole('button', { name: 'Cancel' }).click();
    expect(await page.getByLabel('Size', { exact: true }).inputValue()).toBe('6');
    expect(await picture(page)).toBe(before);

    await openInput(page);
    await page.getByLabel('Example').selectOption('cyclic-shift');
    await eventually(() => page.getByLabel('Iteration').inputValue()).toBe('hessenberg-qr');
    await openOptions(page);
    await page.getByLabel('Exceptional shifts').uncheck();
    await eventually(textOf(page, 'whereabouts')).toContain('this run stalls');
  });
});

describe('the address', () => {
  it('holds the problem, the options and the step', async () => {
    const page = await openPage();
    await page.getByLabel('Iteration').selectOption('qr-vee');
    await paste(page, '[2 1i 0; 1 3 1; 4 1 5]');
    await eventually(textOf(page, 'whereabouts')).toContain('rows 1–3');
    await press(page, 'ArrowRight');
    const step = await stepOf(page);
    await eventually(() => page.url()).toContain(`step=${step}&`);
    const again = await openPage({ hash: new URL(page.url()).hash });
    expect(await stepOf(again)).toBe(step);
    expect(await textOf(again, 'narration')()).toBe(await textOf(page, 'narration')());
    expect(await again.getByLabel('Iteration').inputValue()).toBe('qr-vee');
    expect(await again.getByLabel('Or paste your own').inputValue()).toBe('[2 1i 0; 1 3 1; 4 1 5]');
  });

  it.each(['#v=1&run=broken', encodeLink({ spec: { source: { example: 'no-such' }, options: {} } })])(
    'opens the default with a notice for %s',
    async (hash) => {
      const page = await openPage({ hash });
      await page.getByText('This is the default run instead').waitFor();
      expect(await textOf(page, 'whereabouts')()).toContain('rows 1–6');
    },
  );
});
