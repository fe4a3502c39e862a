import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { encodeLink, encodePageLink } from '../../src/formats/link.ts';
import { closeSheet, eventually, paste, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFile(await file.path());
}

/** Checks that the SVG stands alone, and returns what it says and draws, with the CSV's lines. */
async function exported(page, title) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const svg = String(await downloaded(page, new RegExp(`^${title}: SVG`)));
  expect(svg.replace(/base64,[^"]*/, '')).not.toMatch(/var\(|class=|currentcolor|light-dark|oklab|foreignObject/i);
  const drawing = await page.evaluate((source) => {
    const root = new DOMParser().parseFromString(source, 'image/svg+xml');
    return {
      faults: root.querySelectorAll('parsererror').length,
      words: [...root.querySelectorAll('text')].map((text) => text.textContent).join(' '),
      paths: [...root.querySelectorAll('path[fill=none]')].map((path) => path.getAttribute('d')),
    };
  }, svg);
  expect(drawing.faults).toBe(0);
  const [header, ...lines] = String(await downloaded(page, new RegExp(`^${title}: CSV`)))
    .trim()
    .split('\n');
  return { ...drawing, svg, header, lines };
}

const convergenceOf = (page) => page.getByRole('figure', { name: 'Convergence' });
const curvesIn = (plot) => plot.locator('[data-series] > :first-child');

it('the convergence plot is downloaded, zooms and pans without seeking, and is whole again for a new run', async () => {
  const page = await openPage();
  const plot = convergenceOf(page);
  await curvesIn(plot).nth(1).waitFor({ state: 'attached' });
  const key = await plot.getByTestId('legend').locator('text').first().textContent();
  const [, name, sweeps, rotations] = key.match(/^(.*) (\d+) sweeps, (\d+) rotations/);
  const convergence = await exported(page, 'Convergence');
  expect(convergence.words).toMatch(/^Convergence .*Rotations /);
  expect(convergence.words).toContain(key);
  expect(convergence.paths).toContain(await curvesIn(plot).last().getAttribute('d'));
  expect(convergence.header).toBe('Run,Curve,Sweeps,Rotations,Coupling / norm,Unusual sweep');
  const own = convergence.lines.map((line) => line.split(',')).filter(([run]) => run === name);
  expect(own.at(-1).slice(2, 4)).toEqual([sweeps, rotations]);
  // Each curve has a starting point, and one more for each sweep.
  expect(own.length).toBe(Number(own.at(-1)[1]) + Number(sweeps));
  expect(own[1][4]).toMatch(/\d{13}/);
  const png = await downloaded(page, 'Convergence: PNG');
  expect(png.readUInt32BE(16)).toBe(3 * Number(convergence.svg.match(/width="(\d+)"/)[1]));

  await page.keyboard.press('Escape');
  const ticks = () => plot.getByTestId('axes').textContent();
  const reset = page.getByRole('button', { name: 'Reset zoom' });
  async function zoomIn() {
    await plot.getByRole('slider').hover();
    await page.keyboard.down('Control');
    for (let notch = 0; notch < 4; notch++) await page.mouse.wheel(0, -100);
    await page.keyboard.up('Control');
    await reset.waitFor();
  }
  const [whole, step] = [await ticks(), await stepOf(page)];
  await zoomIn();
  const zoomed = await ticks();
  expect(zoomed).not.toBe(whole);
  const { x, y, height } = await plot.getByRole('slider').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 5, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await eventually(ticks).not.toBe(zoomed);
  expect(await stepOf(page)).toBe(step);
  await reset.click();
  await eventually(ticks).toBe(whole);

  await zoomIn();
  await paste(page, '[4 1 -2; 1 2 0; -2 5 3]');
  await eventually(() => reset.count()).toBe(0);
});

it('a plot of Compare is exported with its legend and its data', async () => {
  const page = await openPage({ hash: encodePageLink({ page: 'compare' }) });
  const norms = await exported(page, 'Block norm below row.*');
  expect(norms.words).toMatch(/^Block norm below row .*QH.*QR.*predicted$/);
  expect(norms.header).toBe('Run,Block below row,Sweeps,Rotations,Time (ms),log10 relative norm,log10 predicted');
  const curves = curvesIn(page.getByRole('figure', { name: /^Block norm below row/, includeHidden: true }));
  const drawn = await curves.evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  expect(norms.paths).toEqual(expect.arrayContaining(drawn));
  expect(norms.lines.length).toBe(drawn.join('').match(/[ML]/g).length);
});

it('a heatmap exports the same file in the dark as in the light', async () => {
  const page = await openPage({ colorScheme: 'dark' });
  await paste(page, 'x^20 - 3x^7 + 1');
  const image = page.getByRole('figure', { name: /^Magnitude/ }).locator('image[href]');
  const onDark = await image.getAttribute('href');
  await page.getByRole('figure', { name: /^Rank/ }).locator('image[href]').waitFor();
  const dark = await exported(page, 'Magnitude of .*');
  await page.keyboard.press('Escape');
  await page.emulateMedia({ colorScheme: 'light' });
  await eventually(() => image.getAttribute('href')).not.toBe(onDark);
  expect(dark.svg).toContain(await image.getAttribute('href'));
  expect((await exported(page, 'Magnitude of .*')).svg).toBe(dark.svg);
});

it('a heatmap cell clicked in a lesson is not selected on the Chase page', async () => {
  const page = await openPage({
    hash: encodePageLink({ page: 'lessons', state: { lesson: 'companion-matrices', stop: 'rank' } }),
  });
  const map = page.getByRole('application', { name: /^Magnitude/ });
  await map.click({ position: { x: 5, y: 5 } });
  await eventually(() => page.getByTestId('selected-cell').count()).toBe(2);
  await page.getByRole('navigation').first().getByText('Chase', { exact: true }).click();
  await page.getByRole('region', { name: 'Eigenvectors' }).waitFor();
  await Promise.all([stageOf(page).waitFor(), map.waitFor()]);
  expect(await page.getByTestId('selected-cell').count()).toBe(0);
});

it('a keyboard zooms and pans a map, and another run of the same order shows it whole', async () => {
  const page = await openPage();
  await paste(page, '[4 1 -2; 1 2 0; -2 5 3]');
  await closeSheet(page);
  const map = page.getByTestId('rank-map');
  const ticks = () => map.getByTestId('axes').textContent();
  await eventually(ticks).toBe('123123');
  const step = await stepOf(page);
  await map.getByRole('button', { name: /^Magnify/ }).focus();
  for (const key of ['Enter', '+', 'Shift+ArrowRight', 'Shift+ArrowRight']) await page.keyboard.press(key);
  await eventually(ticks).toBe('23');
  expect(await stepOf(page)).toBe(step);
  await paste(page, '[1 1 -2; 1 7 0; -2 5 3]');
  await eventually(ticks).toBe('123123');
});

it('the convergence plot of a large run follows the play, unless all curves are wanted', async () => {
  const page = await openPage({
    hash: encodeLink({ spec: { source: { example: 'random-complex', size: 40 }, options: {} } }),
  });
  const panel = page.getByTestId('convergence');
  const axes = () => panel.getByTestId('axes').textContent();
  await eventually(axes).toContain('curves 1–6 of');
  await page.keyboard.press('End');
  await eventually(axes).toMatch(/curves \d+–(\d\d) of \1$/);
  await panel.getByRole('button', { name: 'all', exact: true }).click();
  await eventually(axes).not.toContain('curves');
});
