import { expect, it } from 'vitest';
import { eventually, paste, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

// A circulant with first row (1, 2i, 0, 3): its eigenvalues are 1 + 2i ω + 3 ω³ for the fourth roots of unity ω.
const CIRCULANT = '[1 2i 0 3; 3 1 2i 0; 0 3 1 2i; 2i 0 3 1]';
const EIGENVALUES = ['-1,-3', '-2,-2', '3,3', '4,2'];

it('a user pastes a matrix, steps through QH, sees the structure break and heal, and compares it with QR', async () => {
  const page = await openPage();
  const main = () => page.getByRole('main').innerText();
  const lines = page.getByTestId('rank-map').getByTestId('legend').locator('text');
  const ranks = async () => (await lines.allTextContents()).join(' ').replace(/\s/g, ' ');
  await paste(page, CIRCULANT);
  await eventually(() => page.getByTestId('preview').innerText()).toContain('complex 4 × 4 matrix');
  await eventually(() => page.getByTestId('whereabouts').innerText()).toMatch(/Sweep 1 .*\s+active rows 1–4/);

  await eventually(ranks).toContain('raised the rank at (2, 2). It will drop again.');
  const ops = [];
  for (let k = 0; k < 7; k++) {
    await press(page, 'ArrowRight');
    ops.push(await stageOf(page).getAttribute('data-op'));
  }
  expect(ops).toEqual(['bulge', 'eliminate', 'fusion', 'turnover', 'bulge', 'eliminate', 'similarity']);
  await eventually(ranks).toContain('raised the rank at (3, 3)');
  for (let k = 0; k < 4; k++) await press(page, 'ArrowRight');
  await eventually(ranks).toContain('Structure intact');
  await press(page, 'ArrowLeft');
  await eventually(ranks).toContain('raised the rank at (3, 3)');

  await eventually(main).toMatch(/QH\s+\d+ sweeps, \d+ rotations/);
  await eventually(main).toMatch(/QR ∧\s+\d+ sweeps, \d+ rotations/);

  const paused = await stepOf(page);
  await page.getByLabel('Speed').selectOption('30');
  await page.getByRole('button', { name: 'Play' }).click();
  await eventually(() => stepOf(page)).toBeGreaterThan(paused + 20);
  await page.keyboard.press('End');
  await eventually(() => page.getByTestId('narration').innerText()).toContain('Done: 4 eigenvalues');

  const rows = await page.getByRole('table', { name: 'Eigenvalues' }).locator('tbody tr').allInnerTexts();
  const parts = rows.map((row) =>
    row
      .replaceAll('−', '-')
      .match(/-?\d[\d.e-]*/g)
      .slice(1, 3),
  );
  expect(parts.map((pair) => pair.map((x) => Number(Number(x).toFixed(10))).join()).sort()).toEqual(EIGENVALUES);
  await eventually(main).toMatch(/Backward error\s+[\d.]+e−1[56]/);
});
