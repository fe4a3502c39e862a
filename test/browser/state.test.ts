import { describe, expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { eventually, openInput, paste, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const LARGE = encodeLink({ spec: { source: { example: 'random-complex', size: 24 }, options: { method: 'qh' } } });

const box = (page) => page.getByLabel('Or paste your own');
const button = (page, name) => page.getByRole('button', { name, exact: true });
const whereabouts = (page) => () => page.getByTestId('whereabouts').innerText();
const linked = (page) => () => decodeLink(new URL(page.url()).hash);

async function run(page, text) {
  await paste(page, text);
  await eventually(() => page.url().includes('#') && linked(page)().spec.source.text).toBe(text);
}

describe('a new run', () => {
  it('shows all its rows, however the last one was zoomed and panned', async () => {
    const page = await openPage({ hash: LARGE });
    await button(page, 'Zoom in').click();
    await eventually(whereabouts(page)).toContain('showing 1–8 of 24');
    await expect
      .poll(async () => {
        const track = page.getByRole('slider', { name: 'First row shown' });
        await track.click({ position: { x: 5, y: (await track.boundingBox()).height - 2 } });
        return whereabouts(page)();
      })
      .toContain('showing 17–24');
    const { x, y, width, height } = await stageOf(page).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 4);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + (3 * height) / 4, { steps: 3 });
    await page.mouse.up();
    await eventually(whereabouts(page)).toContain('showing 13–20');
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -300);
    await page.keyboard.up('Control');
    await eventually(() => linked(page)().viewport.rows).toBe(6);

    await run(page, 'min(i, j), n = 10');
    expect(await whereabouts(page)()).not.toContain('showing');
  });

  it('needs no new worker if it is small, and shows no rotation of the runs before it', async () => {
    const page = await openPage();
    const started = new Set(page.workers());
    page.on('worker', (worker) => started.add(worker));
    await page.getByRole('table').first().waitFor();
    await run(page, '[4 1 2 0; 1 3 0 1; 5 0 2 1; 0 1 1 7]');
    await press(page, 'End');
    await page
      .getByText(/backward error.*\d/i)
      .first()
      .waitFor();
    expect(started.size).toBeLessThanOrEqual(2);

    await page.emulateMedia({ reducedMotion: 'reduce' });
    for (const text of ['[4 1 -2; 1 2 0; -2 5 3]', 'x^3 - 2x']) await run(page, text);
    await page.keyboard.press('Home');
    await page.getByLabel('Example').selectOption({ label: 'Second difference' });
    await eventually(() => linked(page)().spec.source.example).toBeDefined();
    const rotations = () =>
      stageOf(page)
        .locator('[data-rotation]')
        .evaluateAll((marks) => marks.map((mark) => mark.dataset.rotation).sort());
    const drawn = await rotations();
    await page.reload();
    await stageOf(page).getByRole('img').waitFor();
    expect(drawn).toEqual(await rotations());
  });

  it('shares one worker with its light panels if it is large, and stops it when it is replaced', async () => {
    const spec = { source: { example: 'random-complex', size: 40 }, options: { method: 'qh' } } as const;
    const page = await openPage({ hash: encodeLink({ spec }) });
    await page.locator('[data-testid=inside][data-kind]').waitFor();
    await page.getByTestId('rank-map').getByRole('figure').waitFor();
    // The other is the shared worker for light tasks.
    await eventually(() => page.workers().length).toBe(2);
    const large = page.workers();
    await run(page, '[1 2; 3 4]');
    await eventually(() => page.workers().filter((worker) => large.includes(worker)).length).toBe(1);
  });
});

describe('the input', () => {
  it('shows the problem of a link that is opened after a paste', async () => {
    const page = await openPage();
    await run(page, '[1 2; 3 4]');
    await page.goto(`/${encodeLink({ spec: { source: { text: '[5 6; 7 9]' }, options: {} } })}`);
    await eventually(() => box(page).inputValue()).toBe('[5 6; 7 9]');
    await page.goto('/blank');
    await page.goto(`/${LARGE}`);
    await eventually(whereabouts(page)).toContain('of 24');
    expect(await box(page).inputValue()).toBe('');
  });

  it('keeps the text of a link that cannot be run', async () => {
    const page = await openPage({ hash: encodeLink({ spec: { source: { text: '[1 2; 3 oops]' }, options: {} } }) });
    await openInput(page);
    await page.getByText('Show me').waitFor();
    expect(await box(page).inputValue()).toBe('[1 2; 3 oops]');
    expect(await whereabouts(page)()).toContain('rows 1–6');
  });

  it('stays unfinished on another page, opens in the editor, and is not applied while a field is invalid', async () => {
    const page = await openPage();
    await run(page, '[1 2; 3 4]');
    await paste(page, '[1 2; 3');
    await page.getByRole('link', { name: 'Sandbox' }).click();
    await box(page).waitFor({ state: 'detached' });
    await page.goBack();
    expect(await box(page).inputValue()).toBe('[1 2; 3');

    const dialog = page.getByRole('dialog');
    await run(page, '[1 2; 3 4]');
    await button(page, 'Edit…').click();
    await dialog.getByLabel('A, row 2, column 2').press('Escape');
    await run(page, 'x^3 - 2x + 7');
    await button(page, 'Edit…').click();
    const constant = dialog.getByLabel('A0, row 1, column 1');
    expect(await constant.inputValue()).toBe('7');
    await constant.fill('5');

    await dialog.getByLabel('Degree').fill('many');
    await button(page, 'Apply').click();
    await dialog.getByText('Give a whole number').waitFor();
    expect(await dialog.getByLabel('Degree').and(page.locator(':focus')).count()).toBe(1);
    await dialog.getByLabel('Degree').fill('3');
    await button(page, 'Apply').click();
    await eventually(() => box(page).inputValue()).toBe('p = [1 0 -2 5]');
    await eventually(() => page.getByTestId('preview').innerText()).toMatch(/real polynomial of degree 3/);
  });
});

describe('the history', () => {
  it('goes back to the last problem at its step, and forward again', async () => {
    const page = await openPage();
    await press(page, 'ArrowRight');
    const step = await stepOf(page);
    await run(page, '[1 2 0; 3 4 1; 1 1 1]');
    await page.goBack();
    await eventually(whereabouts(page)).toContain('rows 1–6');
    expect(await stepOf(page)).toBe(step);
    await page.goForward();
    await eventually(() => box(page).inputValue()).toBe('[1 2 0; 3 4 1; 1 1 1]');
  });

  it('keeps the zoom and the choices of the panels over a reload, and the breakpoints over a visit to Compare', async () => {
    const breakpoints = [{ kind: 'deflation' }];
    const page = await openPage({ hash: encodeLink({ ...decodeLink(LARGE), breakpoints }) });
    const choices = [/^upper/i, /^sweeps/i].map((name) => page.getByRole('button', { name }).first());
    await button(page, 'Zoom in').click();
    for (const choice of choices) await choice.click();
    await eventually(() => linked(page)().settings).toMatchObject({ side: 'upper', axis: 'sweeps' });
    await page.reload();
    await eventually(whereabouts(page)).toContain('showing 1–8 of 24');
    for (const choice of choices) expect(await choice.getAttribute('aria-pressed')).toBe('true');

    await page.getByRole('link', { name: 'Compare' }).click();
    await page
      .getByRole('button', { name: /in Chase$/ })
      .first()
      .click();
    await page.getByLabel('Timeline').waitFor();
    expect(linked(page)().breakpoints).toEqual(breakpoints);
  });
});
