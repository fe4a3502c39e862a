import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

const script = readFileSync('dist/element.js', 'utf8');

test("the element's script is at most 250 kB gzipped", () => {
  expect(gzipSync(script).length).toBeLessThanOrEqual(250_000);
});

test('it can be written inside a script tag as it is', () => {
  expect(script.match(/<\/script|<!--/gi)).toBeNull();
});

test('importing it in Node does nothing', () => {
  const imported = spawnSync(process.execPath, ['-e', "import('eigenchase/element')"], { encoding: 'utf8' });
  expect(imported).toMatchObject({ status: 0, stdout: '', stderr: '' });
});
