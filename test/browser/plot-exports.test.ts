import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { encodePageLink } from '../../src/formats/link.ts';
import { openPage } from './support/open-page.ts';

async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFile(await file.path(), 'utf8');
}

/** Checks that the SVG stands alone, and returns what it says and draws, with the CSV's lines. */
async function exported(page, title) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const svg = await downloaded(page, new RegExp(`^${title}: SVG`));
  expect(svg).not.toMatch(/var\(|class=|currentcolor|light-dark|oklab|foreignObject/i);
  const drawing = await page.evaluate((source) => {
    const root = new DOMParser().parseFromString(source, 'image/svg+xml');
    return {
      faults: root.querySelectorAll('parsererror').length,
      background: root.querySelector('rect').getAttribute('fill').match(/\d+/g).map(Number),
      words: [...root.querySelectorAll('text')].map((text) => text.textContent).join(' '),
      paths: [...root.querySelectorAll('path[fill=none]')].map((path) => path.getAttribute('d')),
    };
  }, svg);
  expect(drawing.faults).toBe(0);
  const csv = await downloaded(page, new RegExp(`^${title}: CSV`));
  const [header, ...lines] = csv.trim().split('\n');
  return { ...drawing, header, lines };
}

it('a user downloads the convergence plot, and a plot of Compare in the dark, as SVG and CSV', async () => {
  const page = await openPage();
  await page.locator('.convergence-panel [data-series]').nth(1).waitFor({ state: 'attached' });
  const curve = await page.locator('.convergence-panel [data-series] .plot-curve').last().getAttribute('d');
  const key = await page.locator('.convergence-panel .plot-key').first().innerText();
  const [, name, sweeps, rotations] = key.match(/^(.*) (\d+) sweeps, (\d+) rotations/);
  const convergence = await exported(page, 'Convergence');
  expect(convergence.words).toMatch(/^Convergence .*Rotations \(similarities\)/);
  expect(convergence.words).toContain(key);
  expect(convergence.paths).toContain(curve);
  expect(Math.min(...convergence.background)).toBeGreaterThan(200);
  expect(convergence.header).toBe('Run,Curve,Sweeps,Rotations,Coupling / norm,Unusual sweep');
  const own = convergence.lines.map((line) => line.split(',')).filter(([run]) => run === name);
  expect(own.at(-1).slice(2, 4)).toEqual([sweeps, rotations]);
  // Each curve has a starting point, and one more for each sweep.
  expect(own.length).toBe(Number(own.at(-1)[1]) + Number(sweeps));
  expect(own[1][4]).toMatch(/\d{13}/);

  const compare = await openPage({ hash: encodePageLink({ page: 'compare' }), colorScheme: 'dark' });
  const norms = await exported(compare, 'Block norm below row.*');
  expect(norms.words).toMatch(/^Block norm below row .*QH.*QR.*predicted$/);
  expect(Math.max(...norms.background)).toBeLessThan(60);
  expect(norms.header).toBe('Run,Block below row,Sweeps,Rotations,Time (ms),log10 relative norm,log10 predicted');
  const drawn = await compare
    .locator('.compare-overlay .compare-chosen > :first-child')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  expect(norms.paths).toEqual(expect.arrayContaining(drawn));
  expect(norms.lines.length).toBe(drawn.join('').match(/[ML]/g).length);
});
