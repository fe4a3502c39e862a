import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { encodePageLink } from '../../src/formats/link.ts';
import { parse, solve } from '../../src/index.ts';
import { eventually, paste, press, stageOf, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

async function drop(page, name, bytes) {
  await stageOf(page).waitFor();
  await page.evaluate(
    ([file, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(content)], file));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]],
  );
}

/** Chromium silently drops the eleventh download within a second. */
const downloadTimes = [];

async function downloaded(page, name) {
  await eventually(() => Date.now() - (downloadTimes.at(-10) ?? 0) > 1000).toBe(true);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name, exact: true }).click(),
  ]);
  downloadTimes.push(Date.now());
  return readFile(await download.path());
}

/** A 2 × 2 array of doubles, as numpy.save writes it. */
function npy(...values) {
  const header = `${"{'descr': '<f8', 'fortran_order': False, 'shape': (2, 2), }".padEnd(117)}\n`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}`, 'latin1'),
    Buffer.from(Float64Array.from(values).buffer),
  ]);
}

it('dropped text runs, unless it was dragged from the page itself', async () => {
  // Here the box that takes the text has not been shown yet.
  const page = await openPage({ hash: encodePageLink({ page: 'lessons' }) });
  await page.getByRole('main').waitFor();
  /** Whether the page took the drop. */
  const drag = (types) =>
    page.evaluate((names) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.setData('text/plain', '[4 1; 2 3]');
      const events = names.map((name) => new DragEvent(name, { dataTransfer, bubbles: true, cancelable: true }));
      for (const event of events) document.body.dispatchEvent(event);
      return events.some(({ defaultPrevented }) => defaultPrevented);
    }, types);
  expect(await drag(['dragstart', 'dragover', 'drop', 'dragend'])).toBe(false);
  expect(await drag(['dragover', 'drop'])).toBe(true);
  await eventually(() => page.getByTestId('problem').innerText()).toContain('real 2 × 2 matrix');
});

it('a dropped or picked file runs, and what is ambiguous can be flipped', async () => {
  const page = await openPage();
  const preview = () => page.getByTestId('preview').innerText();
  await drop(page, 'a.npy', npy(4, 1, 2, 3));
  await eventually(preview).toContain('real 2 × 2 matrix');
  await eventually(() => page.getByTestId('whereabouts').innerText()).toContain('rows 1–2');

  await page
    .getByTestId('file')
    .setInputFiles({ name: 'p.csv', mimeType: 'text/csv', buffer: Buffer.from('8\r\n-2\r\n') });
  const table = () => page.getByRole('table', { name: 'Eigenvalues' }).innerText();
  await eventually(table).toContain('0.25');
  await page.getByLabel('Coefficients').selectOption('ascending');
  await eventually(table).not.toContain('0.25');

  await page.getByRole('button', { name: 'Search…' }).click();
  await page.getByLabel('Search by name').fill('szego');
  await page.getByRole('button', { name: 'Kac' }).click();
  await eventually(() => page.getByLabel('Iteration').inputValue()).toBe('semiseparable-qr');
});

it('every download holds what it says, and the saved file and the embed reopen the step', async () => {
  const text = '[2 1i 0; 1 3 1; 4 1 5]';
  const page = await openPage();
  await paste(page, text);
  await eventually(() => page.getByTestId('whereabouts').innerText()).toContain('rows 1–3');
  await press(page, 'ArrowRight');
  const step = await stepOf(page);
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByLabel('Steps in a strip').fill(`${step + 1}-${step + 2}`);

  const openings = { SVG: '<svg ', PNG: '\x89PNG', TikZ: '% To use', GIF: 'GIF89a' };
  for (const name of [
    'This diagram: SVG',
    'This diagram: PNG',
    'This diagram: TikZ',
    'A strip of steps: SVG',
    'A strip of steps: PNG',
    'A strip of steps: TikZ',
    'An animation: GIF',
    'An animation: SVG',
  ]) {
    const content = (await downloaded(page, name)).toString('latin1');
    expect([content.startsWith(openings[name.split(': ')[1]]), content.length > 1000], name).toEqual([true, true]);
  }
  const { eigenvalues } = solve(parse(text), { method: 'qh' });
  for (const format of ['CSV', 'JSON', 'MATLAB', 'NumPy']) {
    const [values, vectors, current] = [
      await downloaded(page, `Eigenvalues: ${format}`),
      await downloaded(page, `Eigenvectors: ${format}`),
      await downloaded(page, `The current matrix: ${format}`),
    ].map((bytes) => parse(bytes));
    expect(values.coefficients.flat()).toEqual(eigenvalues.flat().map((x) => expect.closeTo(x, 12)));
    expect(vectors.rows).toHaveLength(3);
    expect(current.rows.reduce((sum, row, i) => sum + [row[i]].flat()[0], 0)).toBeCloseTo(10, 12);
  }
  expect(String(await downloaded(page, 'Every step: JSON Lines'))).toMatch(/^\{"format":"eigenchase-trace"/);

  const saved = await downloaded(page, 'A file that reopens it: Save');
  const again = await openPage();
  await drop(again, 'state.eigenchase', saved);
  await eventually(() => stepOf(again)).toBe(step);
  expect(await again.getByLabel('Or paste your own').inputValue()).toBe(text);

  await again.setContent(await page.getByLabel('To embed').inputValue());
  const frame = again.frameLocator('iframe');
  expect(await stepOf(frame)).toBe(step);
  expect(await frame.getByRole('navigation').count()).toBe(0);
});
