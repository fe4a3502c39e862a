import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const install = mkdtempSync(join(tmpdir(), 'eigenchase-'));

/** The built package beside its declared dependencies only, so that React and d3 cannot be found. */
beforeAll(() => {
  for (const path of ['package.json', 'dist/lib', 'dist/plots.js'])
    cpSync(path, join(install, path), { recursive: true });
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const link = join(install, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
});
afterAll(() => rmSync(install, { recursive: true }));

function node(words: string[], input = ''): string {
  const { stdout, stderr, status } = spawnSync(process.execPath, words, { cwd: install, input, timeout: 30_000 });
  expect(status, String(stderr)).toBe(0);
  return String(stdout);
}

function figure(flags: string, input: string): string {
  const svg = node(['dist/lib/cli/main.js', 'figure', '-', ...flags.split(' ')], input);
  expect(svg).toMatch(/^<svg xmlns=.*<\/svg>\n$/);
  expect(svg).not.toMatch(/var\(|light-dark|color-mix|class=|data-|NaN|<(div|button|image)/);
  return svg;
}

test('the library draws where neither React nor d3 can be loaded', () => {
  const program = `
    import { example, toSvg, trace } from 'eigenchase';
    const found = await Promise.allSettled([import('react'), import('d3-scale')]);
    const [frame] = trace(example('circuit'));
    console.log(found.map(({ status }) => status).join(), toSvg(frame).slice(0, 4));`;
  expect(node(['--input-type=module', '--eval', program])).toBe('rejected,rejected <svg\n');
});

test('the rank map shows the ranks of the matrix chosen', () => {
  const svg = figure('--plot rank --step 0 --matrix B', 'A = [1 0 0; 0 2 0; 0 0 3]; B = [1 1 1; 1 2 2; 1 2 3]');
  expect(svg).toContain('<title>Rank of B(i:n, 1:j)</title>');
  const cells = Array.from(svg.matchAll(/<\/rect><text[^>]*>(\d)</g), ([, rank]) => rank);
  expect(cells.join('')).toBe('123112111');
});

test('a magnitude map too large for labels paints every cell, in a factorization too', () => {
  const svg = figure('--plot magnitude --factorization vee --shift none', 'min(i,j), n = 20');
  const runs = Array.from(svg.matchAll(/M\d+ \d+h(\d+)(?=M\d+ \d+h|" fill="none" stroke)/g), ([, length]) =>
    Number(length),
  );
  expect(runs.reduce((a, b) => a + b)).toBe(400);
});

test('the convergence plot has both runs, in the colours of the light theme', () => {
  const svg = figure('--plot convergence --method qh --compare hessenberg-qr', '[1 2 3; -4 5 6; 7 -8 10]');
  expect(svg).toMatch(/fill="rgb\(194,60,9\)">QH<.*fill="rgb\(23,99,171\)">Hessenberg QR</);
});

test('the spectrum plot of a run that is cut short also has the eigenvalues that it did not find', () => {
  const svg = figure('--plot spectrum --method qh --count 1', '[1 2 3; 2 50 6; 3 6 100]');
  expect(svg.match(/M[^M"]*a4[ ,]4/g)).toHaveLength(3);
});

test("the spectrum plot counts a pencil's infinite eigenvalues", () => {
  expect(figure('--plot spectrum', 'A = [1 2 0; 3 4 1; 0 1 5]; B = [1 0 0; 0 1 0; 0 0 0]')).toContain(
    '1 eigenvalue at ∞',
  );
});
