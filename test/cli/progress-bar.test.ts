import { expect, test } from 'vitest';
import { progressBar } from '../../src/cli/shared/progress-bar.ts';
import { buildExample } from '../../src/core/problems/gallery/index.ts';
import { solveWithProgress } from '../../src/core/results/api.ts';

function written(isTTY, times) {
  const output = [];
  let time = 0;
  const bar = progressBar({ isTTY, write: (text) => output.push(text) }, () => time);
  for (time of times) bar.update(time / 2000);
  bar.clear();
  return output;
}

test('a long run on a terminal draws a bar, ten times a second at most, and clears it', () => {
  expect(written(true, [100, 1000, 1050, 2000])).toEqual([
    `\r[${'#'.repeat(15)}${'-'.repeat(15)}]  50%`,
    `\r[${'#'.repeat(30)}] 100%`,
    '\r\x1b[K',
  ]);
});

test('a short run, and any run into a pipe, draws nothing', () => {
  expect([written(true, [100, 400]), written(false, [1000, 2000])]).toEqual([[], []]);
});

test.each([{ method: 'qh' }, { method: 'hessenberg-qr', count: 3 }])('the share done rises to 1 with %j', (options) => {
  const shares = [];
  solveWithProgress(buildExample('random-complex', 12), options, (share) => shares.push(share));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares.at(-2) > 0.6, shares.at(-1)]).toEqual([true, 1]);
});
