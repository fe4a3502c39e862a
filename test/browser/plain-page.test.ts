import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { example, record } from '../../src/index.ts';
import { eventually, stepOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';
import { serveFolder } from './support/serve.ts';

const pageFor = (site: string): string => `<!doctype html>
<meta charset="utf-8"><link rel="icon" href="data:,"><title>Notes</title>
<output></output><figure></figure><a>Open</a>
<script type="module">
  import { example, linkTo, parse, record, solve, toSvg } from './eigenchase.js';
  document.querySelector('output').textContent = solve(parse('[2 0; 1 3]')).eigenvalues.map(([re]) => re.toFixed(9)).sort();
  const [problem, options] = [example('circuit'), { method: 'rational-qz' }];
  document.querySelector('figure').innerHTML = toSvg(record(problem, options).frame(57));
  document.querySelector('a').href = linkTo(problem, options, { step: 57, base: '${site}' });
</script>`;

it('a plain HTML page imports the library from one file, and its link opens the step that it drew', async () => {
  const { folder, address } = await serveFolder();
  copyFileSync('dist/eigenchase.js', join(folder, 'eigenchase.js'));
  writeFileSync(join(folder, 'index.html'), pageFor(inject('origin')));
  const page = await openPage({ address });
  const { title } = record(example('circuit'), { method: 'rational-qz' }).frame(57);
  expect(await page.locator('output').textContent()).toBe('2.000000000,3.000000000');
  expect(await page.locator('figure svg > title').textContent()).toBe(`58. ${title}`);

  const site = await openPage({
    address: inject('origin'),
    hash: new URL(await page.locator('a').getAttribute('href')).hash,
  });
  await eventually(() => stepOf(site)).toBe(57);
  expect(await site.getByTestId('narration').textContent()).toContain(title);
});
