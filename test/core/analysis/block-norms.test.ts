import { expect, it } from 'vitest';
import { blockNorms } from '../../../src/core/analysis/block-norms.ts';
import { observedOrder, orderOfSequence, sweepsByRow } from '../../../src/core/analysis/observed-order.ts';
import { recordRun } from '../../../src/core/results/recording.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { loadSource } from '../../../src/formats/load-source.ts';

const minIj = (size) => loadSource({ example: 'min-ij', size });
const normsOf = (problem, options) =>
  blockNorms(new Driver(problem, options), new Driver(problem, options).finish().sweeps);

// The second difference matrix has the eigenvalues 2 − 2 cos(jπ/5).
const DIFFERENCES = loadSource({ text: '[2 -1 0 0; -1 2 -1 0; 0 -1 2 -1; 0 0 -1 2]' });
const EIGENVALUES = [1, 2, 3, 4].map((j) => 2 - 2 * Math.cos((j * Math.PI) / 5));

it.each([
  [{ method: 'qr-wedge' }, undefined],
  [{ method: 'hessenberg-qr' }, undefined],
  [{ method: 'explicit-rational', pole: 'infinity' }, undefined],
  [{ method: 'qh' }, 0],
  [{ method: 'semiseparable-qh' }, 0],
  [{ method: 'explicit-qh' }, 0],
  [{ method: 'qh', diagonal: { constant: -3 } }, -3],
  [{ method: 'explicit-rational', pole: -3 }, -3],
])('with a fixed shift, %j shrinks every block at the rate of the closed form, as predicted', (options, pole) => {
  const shift = 6;
  const gains = EIGENVALUES.map((x) => Math.log10(Math.abs((x - shift) / (pole === undefined ? 1 : x - pole)))).sort(
    (a, b) => b - a,
  );
  const { counts, positions, measured, predicted } = normsOf(DIFFERENCES, { ...options, shift: { fixed: shift } });
  expect(positions).toEqual([0, 1, 2]);
  for (const k of positions) {
    const [from, to] = [-4, -9].map((level) => measured.findIndex((row) => row[k] < level));
    const slope = (table) => (table[to][k] - table[from][k]) / (counts[to] - counts[from]);
    expect(slope(predicted)).toBeCloseTo(gains[k + 1] - gains[k], 8);
    expect(slope(measured) / slope(predicted)).toBeCloseTo(1, 1);
  }
});

it('says why there is no prediction', () => {
  expect(normsOf(DIFFERENCES, { method: 'qh', diagonal: { entries: [5, 6, 7, 8] } }).predicted).toMatch(/poles differ/);
  expect(normsOf(DIFFERENCES, { method: 'qh', maxSweeps: 1 }).predicted).toMatch(/all the eigenvalues/);
});

it('thins a long run, and keeps its ends', () => {
  const [problem, options] = [minIj(300), { method: 'semiseparable-qr' }];
  const { counts, positions, measured, predicted } = normsOf(problem, options);
  expect([positions.length, positions[0], positions.at(-1)]).toEqual([48, 0, 298]);
  expect([counts.length, measured.length, predicted.length]).toEqual([240, 240, 240]);
  expect(counts.at(-1)).toBe(new Driver(problem, options).finish().sweeps);
});

it('finds the order of convergence, and leaves out what is rounding', () => {
  expect(orderOfSequence([0.5, 1e-1, 1e-3, 1e-9, 1e-17])).toBeCloseTo(3);
  expect(orderOfSequence([1, 1e-20])).toBeUndefined();
  const { sweeps } = recordRun(new Driver(DIFFERENCES, { method: 'qh', shift: { fixed: 6 } }));
  expect(observedOrder(sweeps).median).toBeCloseTo(1, 1);
  const byLast = [3, 3, 3, 1].map((last) => ({ block: { first: 0, last } }));
  expect(sweepsByRow(byLast, 4)).toEqual([0, 1, 0, 3]);
});
