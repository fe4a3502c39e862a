import { expect, it } from 'vitest';
import { decodeLink, encodePageLink } from '../../src/formats/link.ts';
import { eventually } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const sweepsShown = (page) => page.getByTestId('run').evaluateAll((runs) => runs.map((run) => run.dataset.sweep));

it('a user with a broken link gets the default, adds a run, steps all three, and reopens the comparison', async () => {
  const page = await openPage({ hash: encodePageLink({ page: 'compare', state: { runs: [] } }) });
  await eventually(() => page.getByTestId('verdict').innerText()).toMatch(/^QH \(A\) used fewer rotations/);
  expect(await page.getByRole('alert').innerText()).toContain('could not be opened');

  await page.getByRole('button', { name: 'Add a run' }).click();
  await page.getByRole('group', { name: 'Run C' }).getByLabel('Deflation test').selectOption('aggressive');
  await eventually(() => sweepsShown(page)).toHaveLength(3);
  await page.getByRole('group', { name: 'Unit of work' }).getByRole('button', { name: 'sweeps' }).click();
  for (let k = 0; k < 2; k++) await page.keyboard.press('ArrowRight');
  await eventually(() => sweepsShown(page)).toEqual(['2', '2', '2']);
  await eventually(() => page.getByRole('main').innerText()).not.toContain('Computing…');
  await eventually(() => decodeLink(new URL(page.url()).hash).state.work).toBe(2);

  const again = await openPage({ hash: new URL(page.url()).hash });
  await eventually(() => sweepsShown(again)).toEqual(['2', '2', '2']);
  expect(await again.getByTestId('verdict').innerText()).toBe(await page.getByTestId('verdict').innerText());
  await again.getByRole('group', { name: 'Run C' }).getByRole('button', { name: 'Open in Chase' }).click();
  await eventually(() => decodeLink(new URL(again.url()).hash).spec?.options).toEqual({
    method: 'qh',
    shift: 'rayleigh',
    deflation: 'aggressive',
  });
});

it('a real fixed shift gets predicted rates, and the reason why a conjugate pair stays together', async () => {
  const runs = ['qh', 'hessenberg-qr'].map((method) => ({ method, shift: { fixed: 0.5 } }));
  const state = { source: { text: '[6 1 2 1; 1 1 -3 1; 1 3 1 2; 1 0 1 0.25]' }, runs };
  const page = await openPage({ hash: encodePageLink({ page: 'compare', state }) });
  const predicted = page.locator('figure [data-testid=predicted] path');
  const predictedCurves = () =>
    predicted.evaluateAll((paths) => paths.flatMap((path) => path.getAttribute('d').match(/M/g) ?? []).length);
  const captions = page.locator('figcaption', { hasText: /cannot converge.*conjugate pair/ });
  await eventually(() => captions.count()).toBe(2);
  await eventually(() => predictedCurves()).toBe(6);
});

it('a link opens without a perturbation that cannot be made, and keeps the other interventions', async () => {
  const shift = { sweep: 1, shift: 1 };
  const turn = { frame: 0, rotation: 'Q1', angle: 1 };
  const runs = [
    { method: 'qh', interventions: [shift, turn] },
    { method: 'qr-vee', interventions: [turn] },
  ];
  const state = { source: { text: '[6 1 2; 1 1 -3; 1 3 1]' }, runs };
  const page = await openPage({ hash: encodePageLink({ page: 'compare', state }) });
  await page.getByText('leaves that change out').waitFor();
  expect(await page.getByText('Also set: changes made by hand').count()).toBe(1);
  await eventually(() => decodeLink(new URL(page.url()).hash).state).toMatchObject({
    source: state.source,
    runs: [{ method: 'qh', interventions: [shift] }, { method: 'qr-vee' }],
  });
});

it('shows the matrix that it compares, takes a pasted one, plays, and opens no run with a faulty field', async () => {
  const text = '[6 1; 3 1]';
  const state = { unit: 'sweeps', source: { text }, runs: [{ method: 'qh' }, { method: 'hessenberg-qr' }] };
  const page = await openPage({ hash: encodePageLink({ page: 'compare', state }) });
  const box = page.getByLabel('Or paste your own');
  await eventually(() => box.inputValue()).toBe(text);
  await box.fill('[4 1 1; 2 3 1; 1 1 9]');
  await page.getByRole('heading', { name: 'Cost and error on this real 3 × 3 matrix' }).waitFor();
  await page.getByLabel('Work done').press('End');
  await eventually(() => page.getByTestId('run').getByText('Done: 3 eigenvalues').count()).toBe(2);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await eventually(() => sweepsShown(page)).toEqual(['2', '2']);

  const run = page.getByRole('group', { name: 'Run A' });
  await run.getByLabel('Diagonal D').selectOption('constant');
  await run.getByLabel('Pole', { exact: true }).fill('oops');
  await run.getByLabel('Pole', { exact: true }).blur();
  await run.getByRole('button', { name: 'Open in Chase' }).click();
  expect(await run.getByRole('alert').count()).toBe(1);
  await page.getByRole('button', { name: 'Take the problem from Chase' }).click();
  await page.getByRole('heading', { name: /Cost and error on this real 6 × 6/ }).waitFor();
});

const SMALL = { source: { text: '[6 1; 3 1]' }, runs: [{ method: 'qh' }, { method: 'hessenberg-qr' }] };
const costOf = (page, order) => page.getByRole('heading', { name: new RegExp(`Cost and error.* ${order} × ${order}`) });

it('takes a dropped file itself, and Back and Forward pass between its problems', async () => {
  const page = await openPage({ hash: encodePageLink({ page: 'compare', state: { ...SMALL, work: 50 } }) });
  await costOf(page, 2).waitFor();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['4,1,1\n2,3,1\n1,1,9'], 'a.csv'));
    return transfer;
  });
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await costOf(page, 3).waitFor();
  expect(await page.getByLabel('Work done').inputValue()).toBe('0');
  await page.goBack();
  await costOf(page, 2).waitFor();
  await page.goForward();
  await costOf(page, 3).waitFor();
});

it('records a large run in one worker, and a cancelled one leaves the last comparison and the text', async () => {
  const state = { ...SMALL, source: { text: 'min(i, j), n = 33' } };
  const page = await openPage({ hash: encodePageLink({ page: 'compare', state }) });
  const started = new Set(page.workers());
  page.on('worker', (worker) => started.add(worker));
  await costOf(page, 33).waitFor();
  await page.getByTestId('distances').locator('[data-series]').first().waitFor({ state: 'attached' });
  // The two that are shared, and one for each run.
  expect(started.size).toBeLessThanOrEqual(4);

  const [box, text] = [page.getByLabel('Or paste your own'), 'sin(i * j + i), n = 400'];
  const linkedSource = () => decodeLink(new URL(page.url()).hash).state.source;
  await box.fill(text);
  await page.getByRole('button', { name: 'Run it' }).click();
  await eventually(linkedSource).toEqual({ text });
  await page.getByRole('button', { name: 'Cancel', exact: true }).click();
  await eventually(linkedSource).toEqual(state.source);
  expect(await page.getByRole('main').innerText()).not.toContain('Computing…');
  expect(await box.inputValue()).toBe(text);
  await page.getByLabel('Work done').press('End');
  await eventually(() => page.getByTestId('run').getByText('Done: 33 eigenvalues').count()).toBe(2);
});
