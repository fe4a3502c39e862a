import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { openPage } from '../browser/support/open-page.ts';
import { serveFolder } from '../browser/support/serve.ts';
import { compile, packedTarball, projectWith, shell } from './support.ts';

const asInstalled = (name: string): string =>
  `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`;

/** With React's development build, which doubles effects under StrictMode and complains of a faulty hydration. */
const bundle = (project: string, outDir: string): Promise<unknown> =>
  build({
    root: project,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { outDir, minify: false, lib: { entry: 'client.js', formats: ['es'], fileName: 'client' } },
  });

test('a React app type-checks, renders on a server, hydrates and plays', { timeout: 400_000 }, async () => {
  const peers = ['react', 'react-dom', '@types/react', '@types/react-dom'].map(asInstalled);
  const project = projectWith(packedTarball(), ...peers);
  cpSync('test/package/fixtures/react-app', project, { recursive: true });
  compile(project);
  const html = shell('node server.js', project);
  expect(html.match(/(?<=Diagram after step )\d+/g)).toEqual(['11', '4', '21']);

  const { folder, address } = await serveFolder();
  await bundle(project, folder);
  writeFileSync(join(folder, 'index.html'), html);
  const page = await openPage({ address, viewport: { width: 800, height: 900 } });
  const [controlled, uncontrolled] = [page.locator('#controlled'), page.locator('#uncontrolled')];
  const steps = (): Promise<string[]> =>
    page.getByTestId('stage').evaluateAll((stages) => stages.map((stage) => stage.dataset.step));
  const reports = (): Promise<string> => uncontrolled.locator('output').innerText();
  await expect.poll(steps).toEqual(['10', '3']);

  // The panels fill their boxes, a mistake stays in its place, and styles cross in neither direction.
  await controlled.getByTestId('convergence').getByText('Reference').waitFor();
  for (const panel of [controlled.getByTestId('rank-map'), controlled.getByTestId('convergence')])
    expect((await panel.locator('svg').first().boundingBox())?.height).toBeGreaterThan(150);
  expect(await page.locator('#mistaken').getByRole('alert').innerText()).toMatch(/polynomial/);
  const padding = (name: string): Promise<string> =>
    controlled.getByRole('button', { name, exact: true }).evaluate((button) => getComputedStyle(button).paddingTop);
  expect([await padding('Rewind'), await padding('Play')]).toEqual(['20px', '0px']);

  // Keys act on the focused player alone, and a controlled one goes only where its owner lets it.
  await page.keyboard.press('ArrowRight');
  await controlled.locator('[data-term]').first().click();
  await page.keyboard.press('ArrowRight');
  await expect.poll(steps).toEqual(['11', '3']);
  await page.keyboard.press('End');
  await expect.poll(steps).toEqual(['12', '3']);
  await controlled.getByRole('button', { name: 'Rewind' }).click();
  await expect.poll(steps).toEqual(['3', '3']);
  await controlled.getByLabel('Speed').selectOption('30');
  await controlled.getByRole('button', { name: 'Play', exact: true }).click();
  await expect.poll(steps).toEqual(['12', '3']);
  await controlled.getByRole('button', { name: 'Pause' }).click();

  // Inline props restart nothing, playing ends with the range, and each step is reported once.
  await uncontrolled.getByLabel('Speed').selectOption('30');
  await uncontrolled.getByRole('button', { name: 'Play', exact: true }).click();
  await expect.poll(reports).toBe('3 4 5');
  await page.keyboard.press('Home');
  await expect.poll(reports).toBe('3 4 5 2');

  // Other values do start a new run, also after a mistake.
  await uncontrolled.getByRole('button', { name: 'Move the shift' }).click();
  await expect.poll(reports).toBe('3 4 5 2 3');
  await uncontrolled.getByLabel('Corner').fill('four');
  expect(await uncontrolled.getByRole('alert').innerText()).toMatch(/row 1, column 1/i);
  await uncontrolled.getByLabel('Corner').fill('7');
  await expect.poll(reports).toBe('3 4 5 2 3 3');
  await expect.poll(steps).toEqual(['12', '3']);
});
