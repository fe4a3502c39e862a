import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from './run.ts';

const folder = mkdtempSync(join(tmpdir(), 'eigenchase-'));
afterAll(() => rmSync(folder, { recursive: true }));
const mass = join(folder, 'M.csv');
writeFileSync(mass, '1,0\n0,0\n');
const STIFFNESS = '[2 -1; -1 2]';

test('two files are a pencil, and its infinite eigenvalue is printed and counted', async () => {
  const { stdout, stderr, status } = await run(`solve - ${mass}`, STIFFNESS);
  const [finite, ...rest] = stdout.split('\n');
  expect(Number(finite)).toBeCloseTo(1.5, 14);
  expect([rest, status]).toEqual([['Inf', ''], 0]);
  expect(stderr).toBe('Note: The pencil is A x = λ B x, with A from standard input and B from M.csv.\n');
  const result = JSON.parse((await run(`solve - ${mass} --json`, STIFFNESS)).stdout);
  expect([result.infinite, result.partial]).toEqual([1, undefined]);
});

test('a singular pencil is called singular, and not partial', async () => {
  const { stdout, stderr, status } = await run(`solve ${mass} ${mass}`);
  expect([stdout, status]).toEqual(['', 1]);
  expect(stderr).toMatch(/singular/);
  expect(stderr).not.toMatch(/Partial|converge/);
});

test.each([
  [`trace - ${mass}`, 0, /"kind":"pencil"/],
  [`figure - ${mass}`, 0, /<svg/],
  [`solve - ${mass} --method qh`, 2, /needs one matrix.*qz/],
  [`factorize wedge - ${mass}`, 2, /needs one matrix/],
  [`solve - ${mass} ${mass}`, 2, /There are 3 files/],
  ['solve - -', 2, /only one of the two/],
])('command %#', async (words, expected, text) => {
  const { stdout, stderr, status } = await run(words, STIFFNESS);
  expect([status, stdout + stderr]).toEqual([expected, expect.stringMatching(text)]);
});

test('a trace ends as the merged result does, though its own run loses a root', async () => {
  const { stdout, stderr, status } = await run('trace - --method qz', 'x^3 + 1e60*x^2 + 1e60*x + 1');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/makes one eigenvalue infinite/);
  expect(stdout).not.toContain('"partial"');
});
