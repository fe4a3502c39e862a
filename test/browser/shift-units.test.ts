import { expect, it } from 'vitest';
import { encodeLink } from '../../src/formats/link.ts';
import type { RunSpec } from '../../src/formats/run-spec.ts';
import { parse, record } from '../../src/index.ts';
import { eventually, openTab } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('the sentence and the card give the shift that was used, in the units of a scaled problem', async () => {
  const text = '[3e60 1e60 0; 1e60 4e60 1e60; 0 1e60 5e60]';
  const options: RunSpec['options'] = { method: 'tridiagonal-qr', interventions: [{ sweep: 1, shift: [3e60, 1e60] }] };
  const step = record(parse(text), options).sweeps[0].frames.first;
  const page = await openPage({ hash: encodeLink({ spec: { source: { text }, options }, step }) });
  await eventually(() => page.getByTestId('narration').innerText()).toContain('μ = 3e60, which this method uses');
  const listing = await openTab(page, 'Listing');
  await eventually(() => listing.innerText()).toContain('μ = 3e60');
  const card = await listing.innerText();
  expect(card).toContain('in place of 3e60\u00a0+\u00a01e60i');
  expect(card).toContain('The matrix drawn is divided by 2');
});
