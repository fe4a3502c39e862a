import { describe, expect, test } from 'vitest';
import { diagnosticSeries } from '../../../src/core/analysis/diagnostic-series.ts';
import { rankMap } from '../../../src/core/analysis/rank-map.ts';
import { subjectsOf } from '../../../src/core/analysis/subjects.ts';
import { jointError, rootError } from '../../../src/core/methods/companion-generators/backward-error.ts';
import { MAX_KEPT_DEGREE } from '../../../src/core/methods/companion-generators/set-up.ts';
import { buildExample, findExample } from '../../../src/core/problems/gallery/index.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { evaluate } from '../../../src/core/trace/evaluate.ts';
import { record, solve, trace } from '../../../src/index.ts';
import { distance, moduli, norm, qr, shifted, similar } from '../../support/dense.ts';
import { endOfSweep, matrixOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';

const method = 'companion-generators';
const smallestFirst = { method, shift: 'smallest-first', balance: false };
const polynomial = (coefficients) => ({ kind: 'polynomial', coefficients });
const expand = (roots) => roots.reduce((c, r) => c.concat(0).map((x, i) => x - r * (c[i - 1] ?? 0)), [1]);
const powersOfHalf = Array.from({ length: 40 }, (_, i) => 2 ** -(i + 1));
const worstRelative = (found, roots) =>
  Math.max(...roots.map((root, k) => Math.hypot(found[k][0] - root, found[k][1]) / root));

function randomPolynomial(degree, complex, seed = 1) {
  const random = generator(seed);
  return polynomial([1, ...Array.from({ length: degree }, () => (complex ? random.complex() : random.real()))]);
}

describe.each([1, 2, 3, 4])('Method %i', (update) => {
  test.each([
    ['real data and shift', false, 0.7],
    ['real data and a complex shift', false, [0.7, 0.4]],
    ['complex data', true, [0.7, -0.4]],
    ['real data and no shift (Method 5 for 3)', false, 0],
    ['complex data and no shift', true, 0],
  ])('takes the dense QR step with %s', (_, complex, fixed) => {
    const options = { method, update, shift: { fixed }, maxSweeps: 3, balance: false };
    const frames = [...trace(randomPolynomial(7, complex), options)];
    for (const sweep of [1, 2, 3]) {
      const [before, after] = [sweep - 1, sweep].map((k) => matrixOf(endOfSweep(frames, k)));
      const expected = similar(before, qr(shifted(before, fixed)).q);
      expect(distance(moduli(after), moduli(expected))).toBeLessThan(1e-11 * norm(before));
    }
  });
});

test('the blocks off the diagonal reach ranks (1, 3) in A, (1, 1) in Q and (0, 4) in R', () => {
  const size = 12;
  const frames = [...trace(randomPolynomial(size, true), { method, shift: { fixed: [0.4, 0.3] }, maxSweeps: 7 })];
  const subjects = subjectsOf(frames.findLast(({ op }) => op === 'factor'));
  const ranks = subjects.map(({ label, node }) => {
    const [lower, upper] = ['lower', 'upper'].map((side) => rankMap(evaluate(node, size), side, 1e-9));
    const largest = (read) => Math.max(...Array.from({ length: size - 1 }, (_, k) => read(k)));
    return [label, largest((k) => lower[(k + 1) * size + k]), largest((k) => upper[k * size + k + 1])];
  });
  expect(ranks).toEqual([
    ['A', 1, 3],
    ['Q', 1, 1],
    ['R', 0, 4],
  ]);
});

test('smallest-first finds the roots 2⁻¹, …, 2⁻⁴⁰ in order, which the other updates cannot', () => {
  const problem = polynomial(expand(powersOfHalf));
  const { status, eigenvalues } = solve(problem, smallestFirst);
  expect(status).toBe('converged');
  expect(worstRelative(eigenvalues, powersOfHalf)).toBeLessThan(1e-12);
  for (const update of [1, 2, 4]) expect(solve(problem, { ...smallestFirst, update }).status).toBe('breakdown');
});

test('the start shift decides which root comes first', () => {
  const problem = polynomial(expand([1, 2, 3, 4, 5]));
  const first = (options) => solve(problem, { ...smallestFirst, count: 1, ...options }).eigenvalues[0][0];
  expect(first({})).toBeCloseTo(1, 9);
  for (const balance of [false, true]) expect(first({ startShift: 6, balance })).toBeCloseTo(5, 9);
});

test('a few roots of a huge polynomial take as many sweeps as those of a small one', () => {
  const { options } = findExample('smallest-powers-of-half');
  const [small, huge] = [100, 25_000].map((degree) => buildExample('smallest-powers-of-half', degree));
  const { status, eigenvalues, sweeps } = solve(huge, options);
  expect([status, sweeps]).toEqual(['converged', solve(small, options).sweeps]);
  expect(worstRelative(eigenvalues, powersOfHalf)).toBeLessThan(1e-12);
  expect(() => solve(huge, { method })).toThrow(/count of at most 16000/);
  expect(() => record(buildExample('smallest-powers-of-half', 200_001), options)).toThrow(/shown up to degree/);
  expect(solve(buildExample('smallest-reciprocals'), findExample('smallest-reciprocals').options).status).toBe(
    'converged',
  );
});

test('a large frame takes its dropped columns from U Vᴴ, and keeps the norm', () => {
  const coefficients = Array(MAX_KEPT_DEGREE + 2).fill(0);
  for (const start of [0, coefficients.length - 3]) coefficients.splice(start, 3, ...expand([0.5, 0.25]));
  const run = record(polynomial(coefficients), { ...smallestFirst, count: 2 });
  expect(run.result.status).toBe('converged');
  expect(norm(matrixOf(run.frame(run.length - 1)))).toBeCloseTo(norm(matrixOf(run.frame(0))), 9);
});

describe('a breakdown', () => {
  test('is explained, and keeps only true roots', () => {
    const problem = randomPolynomial(60, true);
    const { status, message, eigenvalues } = solve(problem, { method });
    expect([status, message]).toEqual(['breakdown', expect.stringMatching(/accepted before that are kept/)]);
    const reference = solve(problem, { method: 'amvw' }).eigenvalues;
    for (const [re, im] of eigenvalues) {
      expect(Math.min(...reference.map(([x, y]) => Math.hypot(x - re, y - im)))).toBeLessThan(1e-6);
    }
  });

  test('is what the gallery promises', () => {
    const id = 'generator-breakdown';
    expect(solve(buildExample(id), findExample(id).options).status).toBe('breakdown');
    expect(solve(polynomial([1, 0, 1]), smallestFirst).message).toMatch(/No root split off in 60 sweeps/);
  });

  test('by overflow leaves the frames finite', () => {
    const run = record(polynomial(expand(powersOfHalf)), { method, balance: false, shift: { fixed: 1 } });
    expect(run.result.message).toMatch(/overflowed/);
    for (let back = 1; back <= 4; back++) {
      expect(JSON.stringify(run.frame(run.length - back))).not.toMatch(/null|NaN|Infinity/);
    }
  });
});

test('a root found twice passes η, but not the joint check', () => {
  const coefficients = Float64Array.from(
    expand([0.5, -0.25, 3, -2])
      .slice(1)
      .reverse()
      .flatMap((x) => [x, 0]),
  );
  const joint = (...roots) =>
    jointError(
      coefficients,
      roots.map((x) => [x, 0]),
    );
  for (const root of [0.5, 3]) {
    expect(rootError(coefficients, [root, 0])).toBeLessThan(1e-15);
    expect(joint(root, root)).toBeGreaterThan(0.01);
  }
  expect(rootError(coefficients, [0, 0])).toBe(1);
  expect(joint(3, 0.5, -2)).toBeLessThan(1e-14);
});

test('zero roots and degree one need no sweep', () => {
  for (const [coefficients, roots] of [
    [
      [1, 0, 0],
      [0, 0],
    ],
    [
      [2, -6, 0],
      [3, 0],
    ],
  ]) {
    expect(solve(polynomial(coefficients), { method })).toMatchObject({
      status: 'converged',
      eigenvalues: roots.map((root) => [root, 0]),
    });
  }
});

test('the diagnostics show a small mismatch, and η falling to rounding error', () => {
  const [mismatch, eta] = diagnosticSeries(new Driver(randomPolynomial(6, true), { method })).map(({ readings }) =>
    readings.map(({ value }) => value),
  );
  expect(mismatch.length).toBeGreaterThan(5);
  expect(Math.max(...mismatch)).toBeLessThan(1e-9);
  expect([eta[0] > 1e-3, eta.at(-1) < 1e-9]).toEqual([true, true]);
});
