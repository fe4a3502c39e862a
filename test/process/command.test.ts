import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { start } from './launch.ts';

const MATRIX = '[1 2i 3; -4 5 6; 7 -8 10]';

test('a trace stops quietly when its reader leaves', async () => {
  // The whole trace would be gigabytes.
  const child = start('trace -', Array.from({ length: 150 }, (_, k) => Math.cos(k * k)).join(' '));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([status, errors]).toEqual([0, '']);
});

test.each([
  ['solve -', '[1 2; 3', 2],
  ['solve - --no-such-flag', MATRIX, 2],
  ['solve - --max-sweeps 0', MATRIX, 1],
  ['solve -', 'min(i, j)', 0],
])('%s on %s keeps its exit status when standard error is closed', async (words, input, status) => {
  const child = start(words, input);
  child.stderr.destroy();
  child.stdout.resume();
  expect((await once(child, 'exit'))[0]).toBe(status);
});

test('without the optional renderer an SVG is drawn, and a PNG says what to install', () => {
  const root = mkdtempSync(join(tmpdir(), 'eigenchase-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const path of ['dist/lib', 'package.json']) cpSync(path, join(root, path), { recursive: true });
  mkdirSync(join(root, 'node_modules'));
  for (const name of Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies)) {
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction');
  }
  const figure = (format: string) =>
    spawnSync(process.execPath, ['dist/lib/cli/main.js', 'figure', '-', '--format', format], {
      cwd: root,
      input: MATRIX,
      encoding: 'utf8',
    });
  expect(figure('svg')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^<svg/) });
  expect(figure('png')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^eigenchase: .*npm install @resvg\/resvg-js.*\n$/),
  });
});
