import { expect, test } from 'vitest';
import { run } from './run.ts';

const MATRIX = '[1 2 3; -4 5 6; 7 -8 10]';

test.each([
  ['svg', /^<svg .*<title>qh: 3\. .*<\/svg>\n$/s],
  ['tikz', /\\begin\{tikzpicture\}.*\\end\{document\}\n$/s],
  ['png', /^.PNG/],
  ['animation', /<animate /],
])('figure prints %s', async (format, pattern) => {
  const { stdout, status } = await run(
    `figure - --method qh --no-balance --step 2 --steps 2 --format ${format}`,
    MATRIX,
  );
  expect([status, stdout]).toEqual([0, expect.stringMatching(pattern)]);
});

test('figure refuses a step beyond the run', async () => {
  const { stderr, status } = await run('figure - --step 99999', MATRIX);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no frame 99999/)]);
});

test('--frames chooses the frames of a strip, and is not to be mixed with --step', async () => {
  const { stdout } = await run('figure - --method qh --frames 7,2-3', MATRIX);
  expect(stdout.match(/(?<=>)\d+(?=\. Next)/g)).toEqual(['8', '3', '4']);
  expect((await run('figure - --frames 2 --step 3', MATRIX)).status).toBe(2);
});

test('an animation follows the chase to the last row of a large matrix', async () => {
  const { stdout } = await run('figure - --method qh --steps 90 --format animation', 'min(i,j) + 1/(i+2*j), n = 20');
  expect(stdout).toContain('>1</text>');
  expect(stdout).toContain('>20</text>');
});

test.each(['svg', 'tikz', 'animation'])('--sizes fades the marks and adds a legend in %s', async (format) => {
  const figure = async (flag) => (await run(`figure - --method qh --steps 2 --format ${format}${flag}`, MATRIX)).stdout;
  const sizes = await figure(' --sizes');
  expect(sizes).toContain('opacity=');
  expect(sizes).toMatch(/1e(−|\\ensuremath\{\{-\}\})16/);
  expect(await figure('')).not.toContain('opacity=');
});

test('--read flips the order of coefficients, and refuses a choice that the input does not leave', async () => {
  expect((await run('solve - --read order=ascending', '6 -2')).stdout).toBe('3\n');
  expect((await run('solve - --read variable=A', '6 -2')).status).toBe(2);
});

test.each([
  ['--plot rank --format tikz', /Only a diagram has the format tikz.*svg or png/],
  ['--plot spectrum --format animation', /Only a diagram/],
  ['--plot convergence --steps 3', /--steps does not go with --plot convergence/],
  ['--side upper', /only with rank/],
  ['--plot rank --matrix B', /no matrix "B"/],
  ['--plot magnitude --step 99999', /no frame 99999/],
  ['--plot spectrum --factorization vee', /factorization has no sweeps/],
  ['--plot convergence --max-sweeps 0', /no sweeps/],
  ['--plot convergence --compare amvw', /The method amvw/],
])('figure refuses %s', async (flags, message) => {
  expect(await run(`figure - ${flags}`, MATRIX)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
