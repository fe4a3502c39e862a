import { expect, test } from 'vitest';
import { ritzStages } from '../../../src/core/analysis/ritz-values.ts';
import { fromGenerators } from '../../../src/core/problems/generators.ts';
import { record, solve } from '../../../src/core/results/api.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { generator } from '../../support/random.ts';

const tabulate = (size, value) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => value(i, j)));
const dot = (x, y) => x.reduce((sum, entry, i) => sum + entry * y[i], 0);
const stagesOf = (problem, method) => ritzStages(new Driver(problem, { method }, true));

/** The eigenvalues of A projected on an orthonormal basis of e₁, A e₁, …. */
function krylovValues(a, dimension) {
  const apply = (x) => a.map((row) => dot(row, x));
  const basis = [a.map((_, i) => Number(i === 0))];
  while (basis.length < dimension) {
    let next = apply(basis.at(-1));
    for (const q of [...basis, ...basis]) {
      const overlap = dot(q, next);
      next = next.map((x, i) => x - overlap * q[i]);
    }
    basis.push(next.map((x) => x / Math.hypot(...next)));
  }
  const rows = tabulate(dimension, (i, j) => dot(basis[i], apply(basis[j])));
  const { eigenvalues } = solve({ kind: 'matrix', rows }, { method: 'hessenberg-qr' });
  return eigenvalues.map(([re]) => re).sort((x, y) => x - y);
}

test.each([
  ['semiseparable-qr', 1],
  ['semiseparable-qh', 2 ** 600],
])('%s gives the Ritz values of the Krylov spaces of A and e₁ at scale %d', (method, scale) => {
  const half = tabulate(9, generator(3).real);
  const a = tabulate(9, (i, j) => half[i][j] + half[j][i]);
  const problem = { kind: 'matrix', rows: tabulate(9, (i, j) => scale * a[i][j]) };
  const stages = stagesOf(problem, method);
  expect(stages.map(({ order }) => order)).toEqual(expect.arrayContaining([2, 3, 4, 5, 6, 7, 8]));
  const recording = record(problem, { method });
  for (const { order, values, frames } of stages) {
    expect(values.map((x) => x / scale)).toEqual(krylovValues(a, order).map((x) => expect.closeTo(x, 12)));
    expect(recording.frame(frames.last).sweep).toBe(0);
  }
});

test('a large matrix has its stages thinned, and keeps both ends', () => {
  const rows = tabulate(130, (i, j) => (i === j ? 2 : -Number(Math.abs(i - j) === 1)));
  const stages = stagesOf({ kind: 'matrix', rows }, 'semiseparable-qh');
  expect(stages.length).toBeLessThanOrEqual(62);
  expect(stages[0].order).toBeLessThanOrEqual(2);
  expect(stages.at(-1).order).toBeGreaterThanOrEqual(127);
  for (const { order, values } of stages) expect(values[0]).toBeCloseTo(2 - 2 * Math.cos(Math.PI / (order + 1)), 12);
});

test('there are none without a reduction to semiseparable form', () => {
  const problem = fromGenerators([1, 1, 1], [1, 2, 3]);
  expect(stagesOf(problem, 'semiseparable-qh')).toEqual([]);
  expect(stagesOf(problem, 'hessenberg-qr')).toEqual([]);
});
