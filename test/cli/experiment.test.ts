import { expect, test } from 'vitest';
import { EXPERIMENTS } from '../../src/experiments/registry.ts';
import { parse } from '../../src/index.ts';
import { run } from './run.ts';

const QUADRATIC =
  '{"kind": "matrix-polynomial", "coefficients": [[[1, 0], [0, 1]], [[1, 2], [3, 4]], [[5, 6], [7, 9]]]}';
const taker = EXPERIMENTS.filter(({ takes }) => takes === 'matrix-polynomial')[0];

test('lists every experiment', async () => {
  const { stdout, status } = await run('experiment');
  expect([status, stdout.match(/(?<=^ {2})\S+/gm)?.sort()]).toEqual([0, EXPERIMENTS.map(({ id }) => id).sort()]);
});

test('runs with the seed and the problem given, and is silent on a pipe', async () => {
  const { stdout, stderr, status } = await run(`experiment ${taker.id} - --seed 7 --format json`, QUADRATIC);
  const { tables, verdicts } = taker.run({ size: 'quick', seed: 7, problem: parse(QUADRATIC) }, () => {});
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toMatchObject({
    id: taker.id,
    seed: 7,
    verdicts,
    tables: tables.map(({ title, columns, rows }) => ({ title, columns, rows: { length: rows.length } })),
  });
});

test.each([
  ['nothing', '', /no experiment "nothing"/],
  [`${taker.id} -`, '[1 2; 3 4]', /takes a matrix polynomial, but this is a real 2 × 2 matrix/],
  [`${taker.id} --seed 1.5`, '', /whole number/],
])('refuses experiment %s', async (words, input, reason) => {
  const { stdout, stderr, status } = await run(`experiment ${words}`, input);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(reason)]);
});
