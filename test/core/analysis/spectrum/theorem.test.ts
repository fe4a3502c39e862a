import { expect, it } from 'vitest';
import { contractions } from '../../../../src/core/analysis/spectrum/contraction.ts';
import { functionOf } from '../../../../src/core/analysis/spectrum/step-function.ts';
import { subspaceDistances } from '../../../../src/core/analysis/spectrum/subspace-distances.ts';
import { surveyOf } from '../../../../src/core/analysis/spectrum/survey.ts';
import { METHOD_IDS } from '../../../../src/core/methods/options.ts';
import { METHODS } from '../../../../src/core/methods/registry/index.ts';
import { Driver } from '../../../../src/core/run/driver.ts';
import { runForReplay } from '../../../../src/core/run/replay.ts';
import { loadSource } from '../../../../src/formats/load-source.ts';
import { contractionOf } from '../../../support/contraction.ts';
import { withRoots } from '../../../support/exact-polynomial.ts';
import { generator } from '../../../support/random.ts';
import { cyclicShift, matrix, polynomial } from '../../../support/samples.ts';

const DIFFERENCES = loadSource({ text: '[2 -1 0 0; -1 2 -1 0; 0 -1 2 -1; 0 0 -1 2]' });
const ROOTS = polynomial(...withRoots([1, 2, -3, 4, 7, -6]));
const GENERAL = matrix(generator(5).realMatrix(6));
const CYCLIC = matrix(cyclicShift(6));
const ROTATING = { method: 'qh', diagonal: { entries: [-3, -1, 9, -0.5] }, beta: 'first' };

function runOf(problem, options) {
  const { sweeps } = runForReplay(new Driver(problem, options));
  return { sweeps, ...surveyOf(new Driver(problem, options)) };
}

it.each([
  ['one shift', DIFFERENCES, { method: 'tridiagonal-qr', shift: { fixed: 6 } }],
  ['a pole', DIFFERENCES, { method: 'qh', diagonal: { constant: -3 }, shift: { fixed: 6 } }],
  ['a double shift', ROOTS, { method: 'double-shift-qr', shift: { fixed: [-0.25, 1] } }],
  ['several misfits', ROOTS, { method: 'amvw', misfits: 2, shift: { fixed: 0.25 } }],
  ['differing poles', DIFFERENCES, { ...ROTATING, shift: { fixed: 6 } }],
])('with %s, the ranking gives the measured rate below every row', (_name, problem, options) => {
  const { sweeps, eigenvalues, couplings } = runOf(problem, options);
  for (let k = 0; k < eigenvalues.length - 1; k++) {
    const acting = sweeps.filter(({ block }) => block.first <= k && k < block.last);
    const settled = acting.filter((sweep) => {
      const [before, after] = [0, 1].map((i) => couplings[sweeps.indexOf(sweep) + i][k]);
      return before < 1e-3 && after > 1e-13;
    });
    expect(settled.length).toBeGreaterThan(2);
    const [from, to] = [sweeps.indexOf(settled[0]), sweeps.indexOf(settled.at(-1)) + 1];
    const predicted = settled.reduce((sum, sweep) => sum + contractionOf(eigenvalues, [sweep], k), 0);
    expect(Math.log10(couplings[to][k] / couplings[from][k]) / predicted).toBeCloseTo(1, 1);
  }
});

it('has a pole for each position, and none in a sweep that falls back to QR', () => {
  const [first] = runOf(DIFFERENCES, { ...ROTATING, shift: { fixed: 6 } }).sweeps;
  expect([0, 1, 2].map((k) => functionOf([first], k))).toEqual(
    [-1, 9, -0.5].map((pole) => [
      { point: [6, 0], power: 1 },
      { point: [pole, 0], power: -1 },
    ]),
  );
  const fallback = runOf(CYCLIC, { method: 'qh' }).sweeps.find(({ shift }) => shift.fallback);
  expect(functionOf([fallback], fallback.block.first)).toEqual([{ point: fallback.shift.value, power: 1 }]);
});

it.each([{ method: 'qh' }, ROTATING])('the table of contractions is that of the rankings, for %j', (options) => {
  const { sweeps, eigenvalues } = runOf(DIFFERENCES, options);
  const table = contractions(eigenvalues, sweeps, [0, 1, 2, 3], [0, 1, 2]);
  for (const count of [1, 2, 3])
    for (let k = sweeps[count - 1].block.first; k < sweeps[count - 1].block.last; k++)
      expect(table[count][k]).toBeCloseTo(contractionOf(eigenvalues, sweeps.slice(0, count), k), 9);
});

const sampleFor = (method) =>
  [ROOTS, DIFFERENCES, CYCLIC].find((problem) => !METHODS[method].whyUnsuitable(problem, { method }));

it.each([
  ...METHOD_IDS.map((method) => [{ method }, sampleFor(method)]),
  [{ method: 'qh' }, GENERAL],
  [{ method: 'qh' }, CYCLIC],
  [{ method: 'double-shift-qr' }, GENERAL],
  [{ method: 'amvw', misfits: 3 }, ROOTS],
  [{ method: 'qh', diagonal: { entries: [1, 2, [0, 1], -1, 3, -2] } }, GENERAL],
  [{ method: 'explicit-rational', pole: [1, 1], shift: { fixed: [0, 2] }, maxSweeps: 12 }, GENERAL],
  [ROTATING, DIFFERENCES],
])('the subspace distances of %j obey Theorem 4.1', (options, problem) => {
  for (const position of [0, 1, 2]) {
    const { distances, bounds } = subspaceDistances(new Driver(problem, options), position);
    expect(distances.length).toBeGreaterThan(1);
    expect(bounds).toHaveLength(distances.length);
    for (const [i, distance] of distances.entries()) expect(distance).toBeLessThan(1.001 * 10 ** bounds[i] + 1e-11);
    if (!options.maxSweeps && options.method !== 'double-shift-qr') expect(distances.at(-1)).toBeLessThan(1e-11);
  }
});

it.each([{ method: 'qr-wedge' }, { method: 'qh' }, ROTATING])('the bound is sharp for %j', (options) => {
  const driver = new Driver(DIFFERENCES, { ...options, shift: { fixed: 6 } });
  const { distances, bounds, condition } = subspaceDistances(driver, 1);
  expect(condition).toBeCloseTo(1, 10);
  const [from, to] = [1e-3, 1e-10].map((level) => distances.findIndex((distance) => distance < level));
  expect(Math.log10(distances[to] / distances[from]) / (bounds[to] - bounds[from])).toBeCloseTo(1, 1);
});

it('starts from the closed form of the distance, and refuses a Jordan block', () => {
  // With no shift, e₁ turns towards the eigenvector of the largest eigenvalue, whose entries are ±√0.4 sin(4jπ/5).
  const { distances } = subspaceDistances(new Driver(DIFFERENCES, { method: 'tridiagonal-qr', shift: 'none' }), 0);
  expect(distances[0]).toBeCloseTo(Math.sqrt(1 - 0.4 * Math.sin(Math.PI / 5) ** 2), 12);
  const jordan = polynomial(...withRoots([1, 1, 1, 1, 1, 1, 1, 1]));
  expect(subspaceDistances(new Driver(jordan, { method: 'hessenberg-qr' }), 0)).toMatch(/nearly dependent/);
});

it('gives no bound where the first columns lack an eigenvector that they tend to', () => {
  const driver = new Driver(loadSource({ example: 'glued-blocks' }), { method: 'qh' });
  expect(subspaceDistances(driver, (driver.state.size - 2) >> 1)).toMatch(/lack one of the eigenvectors/);
});
