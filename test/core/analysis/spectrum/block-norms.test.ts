import { expect, it } from 'vitest';
import { observedOrder, orderOfSequence, sweepsByRow } from '../../../../src/core/analysis/convergence.ts';
import { blockNorms } from '../../../../src/core/analysis/spectrum/block-norms.ts';
import { recordRun } from '../../../../src/core/results/recording.ts';
import { Driver } from '../../../../src/core/run/driver.ts';
import { loadSource } from '../../../../src/formats/load-source.ts';
import { dense, inverse, multiply } from '../../../support/dense.ts';
import { generator } from '../../../support/random.ts';
import { matrix } from '../../../support/samples.ts';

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
  const mixed = { method: 'explicit-qh', diagonal: { entries: [5, 6, 7, 8, 9] } };
  expect(normsOf(matrix(generator(2).realMatrix(5)), mixed).predicted).toMatch(/poles differ/);
  expect(normsOf(DIFFERENCES, { method: 'qh', count: 1 }).predicted).toMatch(/all the eigenvalues/);
});

// A block triangular matrix in a random basis, so the eigenvalues are known.
const BLOCKS = [
  [5, 1, 2, 1, 1],
  [0, 1, -2, 1, 2],
  [0, 2, 1, -1, 1],
  [0, 0, 0, 2, 1],
  [0, 0, 0, 0, -0.5],
];
const BASIS = generator(2).realMatrix(5);
const WITH_PAIR = matrix(multiply(multiply(BASIS, dense(BLOCKS)), inverse(BASIS)));
const SPECTRUM = [
  [5, 0],
  [1, 2],
  [1, -2],
  [2, 0],
  [-0.5, 0],
];

it.each([
  ['hessenberg-qr', 0.25, undefined],
  ['hessenberg-qr', 3.75, undefined],
  ['qr-wedge', 0.25, undefined],
  ['qr-vee', -1.5, undefined],
  ['qh', 3, 0],
])('%s with the real shift %d parts all but a conjugate pair, at the predicted rates', (method, shift, pole) => {
  const gains = SPECTRUM.map(([re, im]) =>
    Math.log10(Math.hypot(re - shift, im) / (pole === undefined ? 1 : Math.hypot(re - pole, im))),
  ).sort((a, b) => b - a);
  const tied = gains.findIndex((gain, k) => gain === gains[k + 1]);
  const options = { method, shift: { fixed: shift }, maxSweeps: 230 };
  const { counts, positions, measured, predicted, ties } = normsOf(WITH_PAIR, options);
  expect(ties).toMatchObject([{ position: tied, conjugate: true }]);
  expect(ties[0].eigenvalues.flat()).toEqual([1, 2, 1, -2].map((x) => expect.closeTo(x, 8)));
  for (const k of positions) {
    // The first sweeps are a transient, and rows that have split off above wait for their turn.
    const samples = [...counts.keys()].filter(
      (s) =>
        s > 0 && (k === tied || measured[s][k] < -3) && measured[s][k] > -14 && measured[s][k] !== measured[s - 1][k],
    );
    expect(samples.length).toBeGreaterThan(8);
    const slope = (table) => samples.reduce((sum, s) => sum + table[s][k] - table[s - 1][k], 0) / samples.length;
    expect(slope(predicted)).toBeCloseTo(gains[k + 1] - gains[k], 8);
    expect(Math.abs(slope(measured) - slope(predicted))).toBeLessThan(k === tied ? 0.01 : -0.15 * slope(predicted));
  }
});

it('finds ties that are not conjugate pairs, and none where the shift parts the pair', () => {
  const mirrored = normsOf(DIFFERENCES, { method: 'hessenberg-qr', shift: { fixed: 2 }, maxSweeps: 100 });
  expect(mirrored.ties).toMatchObject([{ position: 2, conjugate: false }]);
  expect(normsOf(WITH_PAIR, { method: 'hessenberg-qr', shift: { fixed: [0.5, 1] }, maxSweeps: 5 }).ties).toEqual([]);
});

it('spends its samples on the sweeps before a stall', () => {
  const { counts, plotted } = blockNorms(new Driver(WITH_PAIR, { shift: { fixed: 0.25 }, maxSweeps: 900 }), 900, 120);
  expect(counts.slice(plotted - 2)).toEqual([179, 180, 900]);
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
