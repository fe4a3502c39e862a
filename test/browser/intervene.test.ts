import { expect, it } from 'vitest';
import { encodeLink } from '../../src/formats/link.ts';
import { eventually, openTool, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('a branch keeps a ghost, reopens from its link, and can be undone', async () => {
  const page = await openPage();
  const narration = (of) => () => of.getByTestId('narration').innerText();
  await openTool(page, 'Intervene');
  await page.getByLabel('Shift of sweep 2').fill('3+0.5i');
  await page.getByRole('button', { name: 'Use this shift' }).click();
  await eventually(narration(page)).toContain('chosen shift μ = 3 + 0.5i');
  await page.locator('[data-series="Before"]').first().waitFor({ state: 'attached' });
  const step = await stepOf(page);
  await eventually(() => page.url()).toContain(`step=${step}&`);

  const again = await openPage({ hash: new URL(page.url()).hash });
  expect(await narration(again)()).toBe(await narration(page)());
  await again.getByRole('button', { name: 'Perturb' }).click();
  await eventually(() => again.getByTestId('interventions').locator('li').count()).toBe(2);
  await eventually(() => again.getByRole('main').innerText()).toContain('an intervention changed the matrix');
  await again.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => again.getByTestId('interventions').locator('li').count()).toBe(1);
  await again.getByRole('button', { name: 'Undo' }).click();
  await eventually(narration(again)).toContain('Wilkinson shift');
});

it('an earlier intervention drops later ones, and Undo brings back what was dropped or cleared', async () => {
  const interventions = [
    { sweep: 4, shift: 1 },
    { sweep: 500, shift: 1 },
  ];
  const page = await openPage({
    hash: encodeLink({ spec: { source: { example: 'random-complex' }, options: { method: 'qh', interventions } } }),
  });
  const list = () => page.getByTestId('interventions').locator('li').allInnerTexts();
  const both = [expect.stringContaining('sweep 4'), expect.stringContaining('the run ends before sweep 500')];
  await eventually(list).toEqual(both);
  await page.getByLabel('Shift of sweep 2').fill('3');
  await page.getByRole('button', { name: 'Use this shift' }).click();
  await page.getByText('2 later interventions were dropped').waitFor();
  await eventually(list).toEqual(['Use the shift 3 in sweep 2.']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(list).toEqual(both);
  await page.getByRole('button', { name: 'Clear all' }).click();
  await eventually(list).toEqual([]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(list).toEqual(both);
});

it('a link opens without a perturbation that cannot be made', async () => {
  const interventions = [
    { sweep: 1, shift: 1 },
    { frame: 0, rotation: 'Q1', angle: 1 },
  ];
  const page = await openPage({
    hash: encodeLink({ spec: { source: { example: 'random-complex' }, options: { method: 'qh', interventions } } }),
  });
  await page.getByText('leaves that change out').waitFor();
  await eventually(() => page.getByTestId('narration').innerText()).toContain('chosen shift');
});

it('any step of a degree-1000 run can be reached, and the window pans and zooms', async () => {
  const page = await openPage({
    hash: encodeLink({
      spec: { source: { example: 'random-polynomial', size: 1000 }, options: { method: 'amvw' } },
      reference: 'none',
    }),
  });
  await page.getByLabel('Step', { exact: true }).fill('3,000,001');
  await page.keyboard.press('Enter');
  await eventually(() => stepOf(page)).toBe(3_000_000);
  await press(page, 'ArrowLeft');
  expect(await stageOf(page).locator('[data-rotation]').count()).toBeLessThan(50);
  const shown = async () =>
    (await page.getByTestId('whereabouts').innerText())
      .match(/showing (\d+)–(\d+)/)
      .slice(1)
      .map(Number);
  const [top] = await shown();
  await page.getByLabel('First row shown').press('ArrowDown');
  await eventually(shown).toEqual([top + 1, top + 12]);
  await page.getByTitle('Zoom out').click();
  await eventually(shown).toEqual([top + 1, top + 18]);
});
