import { expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { eventually } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

it('tells of infinite eigenvalues, and takes a pole to infinity and back by pointer and by keys', async () => {
  const source = { text: 'A = [2 -1 0 0; -1 2 -1 0; 0 -1 2 -1; 0 0 -1 3]\nB = diag([1 0 1 1])' };
  const page = await openPage({
    hash: encodeLink({ spec: { source, options: { method: 'rational-qz', poles: [1], shift: { fixed: 3 } } } }),
    viewport: { width: 1280, height: 720 },
  });
  const poles = () => decodeLink(new URL(page.url()).hash).spec.options.poles;
  const [dock, pole] = [page.getByTestId('at-infinity'), page.getByRole('button', { name: /^Pole:/ })];
  await eventually(() => dock.textContent()).toBe('1 eigenvalue at ∞');

  await pole.press('Enter');
  await eventually(poles).toEqual(['infinity']);
  await page.getByTestId('stage').getByText('∞').first().waitFor();
  await pole.press('Enter');
  await eventually(poles).toEqual([1]);

  const dragTo = async ({ x, y, width, height }): Promise<void> => {
    await pole.hover();
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
    await page.mouse.up();
  };
  const home = await pole.boundingBox();
  await dragTo(await dock.boundingBox());
  await eventually(poles).toEqual(['infinity']);
  await page.getByRole('button', { name: 'Pole: ∞' }).waitFor();
  await dragTo(home);
  await eventually(() => poles()[0]).toBeCloseTo(1, 1);
  expect(await page.getByTestId('rates').innerText()).toContain('in the long run');

  // Under the shift's handle, the pole is held by its wider ring.
  const shift = await page.getByRole('button', { name: /^Shift:/ }).boundingBox();
  await dragTo({ ...shift, x: shift.x - 5 });
  await eventually(async () => (await pole.boundingBox()).width).toBeGreaterThan(shift.width);
  const wide = await pole.boundingBox();
  await page.mouse.move(wide.x + wide.width / 2 - 22, wide.y + wide.height / 2);
  await page.mouse.down();
  await page.mouse.move(home.x, home.y + home.height / 2, { steps: 3 });
  await page.mouse.up();
  await eventually(() => poles()[0]).toBeLessThan(2);
});
