import { expect, test } from 'vitest';
import { run } from './run.ts';

const MATRIX = '[1 2i 3; -4 5 6; 7 -8 10]';

test.each([
  ['--count 1', 0, /Partial result: the run found 1 of 3 eigenvalues.*count/],
  ['--max-sweeps 1', 1, /Partial result: the run found 0 of 3 eigenvalues.*limit/],
])('a run with %s says that it is partial', async (flags, status, sentence) => {
  const traced = await run(`trace - ${flags}`, MATRIX);
  expect(traced).toMatchObject({ status, stderr: expect.stringMatching(sentence) });
  expect(JSON.parse(traced.stdout.trimEnd().split('\n').at(-1) ?? '').partial).toMatch(sentence);
  expect(await run(`figure - ${flags}`, MATRIX)).toMatchObject({ status, stderr: expect.stringMatching(sentence) });
});
