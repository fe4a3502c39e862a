import { expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { eventually, openTab, openTool } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const shows = (place, text) => eventually(() => place.innerText()).toMatch(text);

it('every panel and tool of Chase takes a pencil with infinite eigenvalues, and Compare follows', async () => {
  const spec = { source: { example: 'circuit' }, options: { method: 'qz' } };
  const page = await openPage({ hash: encodeLink({ spec }) });
  const main = page.getByRole('main');
  await page.getByRole('group', { name: 'Matrix in both maps' }).getByRole('button', { name: 'B' }).click();
  await shows(page.getByTestId('rank-map'), /Rank of B.*raised\s*the\s*rank/s);
  await eventually(() => decodeLink(new URL(page.url()).hash).settings?.mapped).toBe('B');
  await shows(page.getByTestId('convergence'), /Rational QZ/);
  await shows(page.getByTestId('diagnosis'), /longest wait for a split/);
  await shows(main, /‖Ax − λBx‖/);

  const menu = page.getByLabel('Swap panel 3');
  for (const id of await menu.locator('option').evaluateAll((all) => all.map(({ value }) => value))) {
    if (id === 'maps' || id === 'convergence') continue;
    await menu.selectOption(id);
    const panel = page.locator(`[data-panel="${id}"]`);
    await shows(panel, id === 'pseudospectra' ? /\(zB − A\) = \d/ : /\d/);
    expect(await panel.innerText(), id).not.toMatch(/NaN|Infinity|undefined|could not/);
  }

  await shows(await openTab(page, 'Inspect'), /on rows 1, 2, beside B/);
  await shows(await openTool(page, 'Monitors'), /Loss of unitarity of Q and Z/);
  await shows(await openTool(page, 'Check my code'), /pair of matrices cannot be checked/);
  await (await openTool(page, 'Intervene')).getByRole('button', { name: 'Use this shift' }).click();
  await shows(page.getByTestId('interventions'), /in sweep 2/);

  await page.getByRole('link', { name: 'Compare' }).click();
  await shows(
    page.getByRole('table', { name: 'Cost and error' }),
    /A: QZ\s+5 and 2 at ∞.*B: Rational QZ\s+5 and 2 at ∞/s,
  );
  await eventually(() => page.getByLabel('Family').inputValue()).toBe('random-pencil');
});
