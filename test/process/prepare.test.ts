import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** A small project whose one dependency is a folder, so that installing needs no network. */
const PROJECT = {
  'package.json': {
    engines: { node: '>=20.19' },
    scripts: { build: 'node build.cjs' },
    devDependencies: { tool: 'file:tool' },
  },
  'package-lock.json': {
    lockfileVersion: 3,
    packages: {
      '': { devDependencies: { tool: 'file:tool' } },
      'node_modules/tool': { resolved: 'tool', link: true },
      tool: { version: '1.0.0', dev: true },
    },
  },
  'tool/package.json': { name: 'tool', version: '1.0.0' },
  'src/value.json': 1,
};
const BUILD = `require('tool/package.json');
require('./src/value.json');
require('node:fs').cpSync('src', 'dist', { recursive: true });`;

test('installs and builds only when needed, and never takes a failed build for a good one', () => {
  const root = mkdtempSync(join(tmpdir(), 'eigenchase with spaces '));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (path: string, content: string): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  for (const [path, value] of Object.entries(PROJECT)) write(path, JSON.stringify(value));
  write('build.cjs', BUILD);
  const script = join(root, 'scripts', 'prepare.mjs');
  cpSync(new URL('../../scripts/prepare.mjs', import.meta.url), script);
  const prepare = (): string => {
    const { status, stderr } = spawnSync(process.execPath, [script], { encoding: 'utf8' });
    return [status, ...(stderr.match(/^(?:Installing|Building)/gm) ?? [])].join(' ');
  };

  expect(prepare()).toBe('0 Installing Building');
  expect(prepare()).toBe('0');
  write('src/value.json', '2');
  expect(prepare()).toBe('0 Building');
  rmSync(join(root, 'dist', 'value.json'));
  expect(prepare()).toBe('0 Building');
  write('src/value.json', 'broken');
  expect([prepare(), prepare()]).toEqual(['1 Building', '1 Building']);
});
