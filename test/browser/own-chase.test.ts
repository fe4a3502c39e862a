import { expect, it } from 'vitest';
import { parse, startChase, trace, writeFrames } from '../../src/index.ts';
import { closeSheet, eventually, openInput, openTool, press, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a sweep that is begun by hand is repeated until it converges', async () => {
  const page = await openPage({ hash: 'v=1&page=sandbox', reducedMotion: 'reduce' });
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const status = () => page.getByTestId('sweeps').innerText();
  await click('Hessenberg-like one');
  await click('Start a sweep from a shift');
  await click('← Pass through');
  await click('← Fuse');
  await click('Repeat my moves one row lower');
  expect(await status()).toContain('do not fit');
  for (let count = 0; count < 4; count++) await stageOf(page).press('ArrowUp');
  for (const name of ['Turn over →', 'Pass through →', 'Similarity →']) await click(name);
  for (let row = 0; row < 3; row++) await click('Repeat my moves one row lower');
  expect(await status()).toContain('You have made 1 sweep.');
  await click('Iterate to convergence');
  await eventually(status).toContain('triangular');
  expect(await page.locator('[data-series^="Rows"]').count()).toBe(4);
  const ending = await status();
  await click('Undo');
  expect(await status()).not.toBe(ending);
});

it('a file of frames opens with its maps and monitors', async () => {
  const problem = parse('[4 1 2 0 1; 1 3 0 1 2; 2 1 7 1 0; 1 0 1 9 3; 1 2 0 2 6]');
  const ours = [...trace(problem, { method: 'qh', maxSweeps: 1 })];
  const chase = startChase(ours.findLast(({ sweep }) => sweep === 0));
  const { left, right } = chase.startSweep(2, 'qh');
  chase.passThrough(right[0], 'left');
  chase.fuse(right[0], 'left');
  chase.turnOver(left[0], 'right');
  chase.passThrough(left[0], 'right');

  const page = await openPage({ reducedMotion: 'reduce' });
  const narration = () => page.getByTestId('narration').innerText();
  await openInput(page);
  const buffer = Buffer.from(writeFrames(chase.frames));
  await page.getByTestId('file').setInputFiles({ name: 'mine.jsonl', mimeType: 'text/plain', buffer });
  await eventually(narration).toContain('Similarity from a shift');
  await closeSheet(page);
  for (let count = 0; count < 3; count++) await press(page, 'ArrowRight');
  await page.locator('[data-testid=inside][data-kind=turnover]').waitFor();
  await page.getByTestId('rank-map').waitFor();
  await openTool(page, 'Monitors');
  await page.getByText('Every step is measured.').waitFor();

  const menu = page.getByRole('combobox', { name: 'Iteration' });
  await menu.selectOption('qh');
  await page.getByTestId('convergence').waitFor();
  await menu.selectOption({ label: 'The steps in your file' });
  await eventually(narration).toContain('Similarity from a shift');
});
