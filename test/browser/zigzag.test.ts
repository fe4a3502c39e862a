import { expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { eventually, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('flips the letters of a zigzag by pointer and by keyboard, and keeps them in the link', async () => {
  const spec = { source: { example: 'random-complex', size: 6 }, options: { method: 'zigzag', pattern: 'l' } };
  const page = await openPage({ hash: encodeLink({ spec }) });
  const letter = (name) => stageOf(page).getByRole('button', { name });
  const word = async () => (await stageOf(page).getByRole('group').locator('text').allTextContents()).join('');
  const pattern = () => decodeLink(new URL(page.url()).hash).spec.options.pattern;
  await eventually(word).toBe('lllll');

  await letter('Letter 2 is l').click();
  await eventually(word).toBe('lrlll');
  await letter('The entering letter is l').press('Enter');
  await eventually(word).toBe('lrllr');
  await eventually(pattern).toBe('lrllr(l)');
  await page.keyboard.press(' ');
  await eventually(word).toBe('lrlll');
  await eventually(pattern).toBe('lr(l)');

  await page.reload();
  await eventually(word).toBe('lrlll');
  expect(await page.getByTestId('whereabouts').innerText()).toMatch(/^(Sweep 1 |Set-up)/);
});
