import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const ASSETS = 'dist/page/assets';

it("no chunk imports the worker's entry, which WebKit would then run twice", () => {
  const scripts = readdirSync(ASSETS)
    .filter((name) => name.endsWith('.js'))
    .map((name) => ({ name, text: readFileSync(join(ASSETS, name), 'utf8') }));
  const entries = scripts.flatMap(({ text }) => text.match(/(?<=new Worker\([^;]{0,40}?)[\w-]+\.js/g) ?? []);
  expect(entries).toHaveLength(1);
  expect(scripts.map(({ name }) => name)).toContain(entries[0]);
  const naming = scripts.filter(({ text }) => text.includes(entries[0]));
  expect(naming.filter(({ text }) => !text.includes('new Worker(')).map(({ name }) => name)).toEqual([]);
});
