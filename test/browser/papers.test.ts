import { expect, it } from 'vitest';
import { encodePageLink } from '../../src/formats/link.ts';
import { eventually, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('opens a scheme from the index by keyboard, and keeps its labels in the link', async () => {
  const page = await openPage({ hash: encodePageLink({ page: 'lessons' }) });
  await page.getByRole('button', { name: 'Beside the papers' }).press('Enter');
  await page.getByRole('button', { name: '§5.4, the first bulge' }).press('Enter');
  await eventually(() => page.getByTestId('source').textContent()).toContain('QH paper, §5.4');
  await eventually(() => page.url()).toContain('settings=');
  await page.reload();
  await eventually(() => stageOf(page).textContent()).toContain('Ǧ₁ᴴ');
  await page.getByLabel('Paper’s labels').press('Space');
  await eventually(() => stageOf(page).textContent()).not.toContain('Ǧ');
  await page.goBack();
  await page.getByRole('button', { name: 'Figures 7.3 and 7.4' }).click();
  await page.getByRole('heading', { name: 'QH against QR: complex Hessenberg-like matrices' }).waitFor();
});

it('shows inverse iteration and its source by touch on a phone', async () => {
  const hash = encodePageLink({ page: 'lessons', state: { papers: true } });
  const page = await openPage({ hash, viewport: { width: 390, height: 844 }, hasTouch: true });
  await page.getByRole('button', { name: '§5.1, back substitution' }).tap();
  await page.getByText('Semiseparable paper, §5.1, (19) (adapted)').tap();
  expect(await page.getByText('the recurrences are ours').isVisible()).toBe(true);
});
