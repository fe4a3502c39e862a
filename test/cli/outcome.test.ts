import { once } from 'node:events';
import { expect, test } from 'vitest';
import { run, start } from './launch.ts';

const MATRIX = '[1 2i 3; -4 5 6; 7 -8 10]';

test.each([
  ['--count 1', 0, /Partial result: the run found 1 of 3 eigenvalues.*count/],
  ['--max-sweeps 1', 1, /Partial result: the run found 0 of 3 eigenvalues.*limit/],
])('a run with %s says that it is partial', (flags, status, sentence) => {
  const traced = run(`trace - ${flags}`, MATRIX);
  expect(traced).toMatchObject({ status, stderr: expect.stringMatching(sentence) });
  expect(JSON.parse(traced.stdout.trimEnd().split('\n').at(-1) ?? '').partial).toMatch(sentence);
  expect(run(`figure - ${flags}`, MATRIX)).toMatchObject({ status, stderr: expect.stringMatching(sentence) });
});

test.each([
  ['solve -', '[1 2; 3', 2],
  ['solve - --no-such-flag', MATRIX, 2],
  ['solve -', 'min(i, j)', 0],
])('%s on %s keeps its exit status when standard error is closed', async (words, input, status) => {
  const child = start(words, input);
  child.stderr.destroy();
  child.stdout.resume();
  expect((await once(child, 'exit'))[0]).toBe(status);
});
