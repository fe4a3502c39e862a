import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { estimateErrors } from '../../../src/core/results/errors/estimate.ts';
import { InputError, record, solve } from '../../../src/index.ts';
import { gap, modulus, times } from '../../support/complex.ts';
import { build, diag, eye, mapEntries, multiply } from '../../support/dense.ts';
import { withRoots } from '../../support/exact-polynomial.ts';
import { generator } from '../../support/random.ts';
import { cyclicShift, matrix, polynomial, SAMPLES } from '../../support/samples.ts';

const list = (length, entry) => Array.from({ length }, (_, k) => entry(k));
const real = (values) => values.map((x) => [x, 0]);
const tridiagonal = (n, below, on, above) => build(n, n, (i, j) => [below, on, above][j - i + 1] ?? 0);
const convection = matrix(tridiagonal(40, 1.9, -2, 0.1));

/** A similar matrix, made by row operations with small integers, so that nothing is rounded. */
function disguised(a, random) {
  const n = a.length;
  return list(2 * n, (k) => k % n).reduce((b, row) => {
    const [column, factor] = [(row + 1 + Math.floor((n - 1) * random.uniform())) % n, random.pick([-1, 1])];
    const shear = (by) => mapEntries(eye(n), (x, i, j) => (i === row && j === column ? by : x));
    return multiply(shear(factor), b, shear(-factor));
  }, a);
}

/** Problems with eigenvalues that are known exactly, or to rounding. */
function knownProblems(seed) {
  const random = generator(seed);
  const n = random.pick([3, 4, 6, 8]);
  const few = list(n, () => random.pick([-1, 0, 2])).sort();
  const distinct = list(n, (k) => [k - 2, random.pick([0, seed % 2])]);
  const exponents = list(n, () => Math.round(60 * random.real()));
  const scaled = (a) => mapEntries(a, (x, i, j) => times(x, [2 ** (exponents[i] - exponents[j]), 0]));
  const jordan = build(n, n, (i, j) => (i === j ? few[i] : Number(j === i + 1)));
  const radius = 2 ** -Math.round(5 + 20 * random.uniform());
  const nearlyJordan = build(4, 4, (i, j) => (i === 3 && j === 0 ? radius ** 4 : Number(j === i || j === i + 1)));
  const [p, q] = [withRoots([1, 1, -2]), withRoots([0, 2 ** -20, 3])];
  const shear = build(2, 2, (i, j) => (i === j ? 1 : 3 * i));
  const rankOne = { x: list(n, () => [2 ** 20, -(2 ** 20)]), y: list(n, () => [1 + 2 ** -20, 1]) };
  const phi = (1 + Math.sqrt(5)) / 2;
  return [
    [matrix(disguised(diag(distinct), random)), distinct],
    [matrix(scaled(disguised(diag(distinct), random))), distinct],
    [matrix(disguised(diag(few), random)), few],
    [matrix(disguised(jordan, random)), few],
    [matrix(scaled(disguised(jordan, random))), few],
    [matrix(nearlyJordan), [1 + radius, 1 - radius, [1, radius], [1, -radius]]],
    [matrix(build(n, n, (i, j) => 1 + Number(i === j))), [1, n + 1]],
    [matrix(cyclicShift(4)), [1, -1, [0, 1], [0, -1]]],
    [polynomial(...withRoots(few)), few],
    [polynomial(...withRoots([1, 2 ** -12, 2 ** -24])), [1, 2 ** -12, 2 ** -24]],
    [
      { kind: 'matrix-polynomial', coefficients: p.map((_, k) => multiply(shear, diag([p[k], q[k]]), shear)) },
      [1, -2, 0, 2 ** -20, 3],
    ],
    [{ kind: 'semiseparable', c: [0.6], s: [0.8], v: [1.25, 1.75] }, [1.25 + phi - 0.5, 1.25 - phi + 0.5]],
    [{ kind: 'unitary-plus-low-rank', unitary: { diagonal: list(n, () => 1) }, ...rankOne }, [1, n + 1]],
  ];
}

const VARIANTS = [{}, { count: 2 }, { deflation: 'aggressive' }, { balance: false }, { maxSweeps: 4 }, {}];

describe.each([{ id: 'auto', whyUnsuitable: () => undefined }, ...Object.values(METHODS)])(
  'errors under $id',
  (method) => {
    test('are never too small', () => {
      let checked = 0;
      for (const [seed, variant] of VARIANTS.entries()) {
        for (const [place, [problem, truth]] of knownProblems(seed).entries()) {
          if (method.whyUnsuitable(problem, variant)) continue;
          const { eigenvalues, errors } = solve(problem, { ...variant, method: method.id, errors: true });
          expect(errors).toHaveLength(eigenvalues.length);
          for (const [k, value] of eigenvalues.entries()) {
            const error = Math.min(...truth.map((exact) => gap(exact, value)));
            expect(errors[k], `seed ${seed}, problem ${place}`).toBeGreaterThanOrEqual(error);
            checked++;
          }
        }
      }
      expect(checked).toBeGreaterThan(10);
    });

    test('are small for well-conditioned values, and the same in a recording', () => {
      for (const [name, problem] of Object.entries(SAMPLES)) {
        if (method.whyUnsuitable(problem, {}) || /nilpotent|zero roots/.test(name)) continue;
        const options = { method: method.id, errors: true };
        const result = solve(problem, options);
        expect(Math.max(...result.errors), name).toBeLessThanOrEqual(
          1e-11 * Math.max(...result.eigenvalues.map(modulus)),
        );
        expect(record(problem, options).result.errors, name).toEqual(result.errors);
      }
    });
  },
);

test('the complex values found for a convection matrix are known to be far off', () => {
  const truth = list(40, (k) => -2 + 2 * Math.sqrt(0.19) * Math.cos((Math.PI * (k + 1)) / 41));
  const { eigenvalues } = solve(convection);
  for (const [k, { error, doubtful, reference }] of estimateErrors(convection, eigenvalues).entries()) {
    expect(error).toBeGreaterThan(Math.min(...truth.map((x) => gap(x, eigenvalues[k]))));
    expect(doubtful).toBe(true);
    expect(reference.condition).toBeGreaterThan(1e10);
  }
});

test('a value that seems well conditioned, but lies amid very sensitive ones, is not trusted', () => {
  const lower = build(80, 80, (i, j) => (i >= j ? Math.sin((i + 1) ** 2 * (j + 1)) : 0));
  // The block [[2, 1], [1, 2]] keeps the matrix from being triangular, and adds the eigenvalues 1 and 3.
  const rows = build(82, 82, (i, j) => (Math.min(i, j) >= 80 ? 1 + Number(i === j) : (lower[i]?.[j] ?? 0)));
  const truth = [1, 3, ...lower.map((row, i) => row[i])];
  const { eigenvalues, errors } = solve(matrix(rows), { method: 'double-shift-qr', errors: true });
  const misses = eigenvalues.map((value) => Math.min(...truth.map((exact) => gap(exact, value))));
  expect(Math.max(...misses)).toBeGreaterThan(1e-3);
  expect(misses.filter((miss, k) => miss > errors[k])).toEqual([]);
});

test('the errors of a triangular matrix are its true ones', () => {
  const ones = matrix(build(8, 8, (i, j) => Number(i >= j)));
  expect(Math.max(...solve(ones, { errors: true }).errors)).toBeLessThan(1e-15);
  const { eigenvalues, errors } = solve(ones, { method: 'double-shift-qr', errors: true });
  expect(errors).toEqual(eigenvalues.map((value) => expect.closeTo(gap(value, 1), 14)));
  expect(Math.max(...errors)).toBeGreaterThan(1e-4);
});

test('a sensitive eigenvalue that came out well is credited for it', () => {
  const { errors } = solve(matrix(tridiagonal(20, 1.9, -2, 0.1)), { errors: true });
  expect(Math.max(...errors)).toBeLessThan(1e-3);
});

test('a Jordan block costs its own eigenvalue a root of eps, and a neighbour nothing', () => {
  const a = build(6, 6, (i, j) => (Math.min(i, j) >= 4 ? 1 + Number(i === j) : Number(j === i + 1 && i < 3)));
  const estimates = estimateErrors(matrix(a), real([0, 0, 0, 0, 3, 1]));
  for (const { error } of estimates.slice(0, 4)) expect(Math.log10(error)).toBeCloseTo(-3, 0);
  expect(estimates[4].error).toBeLessThan(1e-14);
});

test('small roots of a graded polynomial keep their digits', () => {
  const { eigenvalues, errors } = solve(polynomial(1, -1, 1e-20, -1e-60, 1e-120), { errors: true });
  for (const [k, root] of eigenvalues.entries()) expect(errors[k]).toBeLessThan(1e-15 * modulus(root));
});

test.each([2 ** 600, 2 ** -600])('a matrix polynomial with eigenvalues near %d is judged in range', (size) => {
  const coefficients = [diag([1 / size, 1 / size]), diag([0, 0]), diag([-size, -4 * size])];
  const found = real([size, -size, 2 * size, -2.5 * size]);
  const errors = estimateErrors({ kind: 'matrix-polynomial', coefficients }, found).map(({ error }) => error / size);
  expect(errors).toEqual([0, 0, 0, 0.5].map((x) => expect.closeTo(x, 12)));
});

test('a few roots of a polynomial of high degree are judged without the others', () => {
  const estimates = estimateErrors(polynomial(1, ...list(4999, () => 0), -1), real([1, -1 - 1e-9]));
  expect(estimates[0].error).toBeLessThan(1e-15);
  expect(estimates[1].error).toBeGreaterThan(1e-9);
  expect(estimates[1].error).toBeLessThan(1e-5);
});

test('a value found twice is right only once', () => {
  for (const problem of [polynomial(...withRoots([1, 2, 3, 0])), matrix(diag([1, 2, 3, 0]))]) {
    const errors = estimateErrors(problem, real([1.00001, 1, 3.003, 0])).map(({ error }) => error);
    expect(errors).toEqual([0.99999, 0, 0.003, 0].map((x) => expect.closeTo(x, 12)));
  }
});

test('condition numbers agree with their closed forms', () => {
  const conditions = (problem) => estimateErrors(problem, real([1, 2])).map(({ reference }) => reference.condition);
  expect(conditions(matrix(build(2, 2, (i, j) => (i === j ? i + 1 : j))))).toEqual(
    [0, 1].map(() => expect.closeTo(Math.SQRT2, 12)),
  );
  expect(conditions(polynomial(1, -3, 2))).toEqual([0, 1].map(() => expect.closeTo(6, 12)));
});

test('an eigenvalue that is zero to rounding is no cause for a warning', () => {
  const singular = matrix(build(6, 6, (i, j) => i + j));
  expect(estimateErrors(singular, solve(singular).eigenvalues).filter(({ doubtful }) => doubtful)).toEqual([]);
});

test('too large a matrix is refused before the run', () => {
  const problem = { kind: 'semiseparable', c: list(1000, () => 0.6), s: list(1000, () => 0.8), v: list(1001, () => 1) };
  for (const run of [solve, record]) {
    expect(() => run(problem, { errors: true })).toThrow(InputError);
    expect(() => run(problem, { errors: true })).toThrow('the limit is order 1000, but this problem has order 1001');
  }
});

test('balancing costs a matrix among the subnormal numbers neither its digits nor its bounds', () => {
  const random = generator(1);
  const inGrains = (x) => x / Number.MIN_VALUE;
  for (let trial = 0; trial < 30; trial++) {
    const n = 3 + (trial % 5);
    const whole = (bits) => Math.round((1 + random.uniform()) * 2 ** bits);
    const top = list(n, (j) => random.pick([-1, 1]) * whole(j === n - 1 ? 40 : 30 * random.uniform()));
    const rows = list(n, (i) => (i === 0 ? top : list(n, (j) => (i === j + 1 ? whole(10) : 0))));
    const exact = solve({ kind: 'matrix', rows }).eigenvalues;
    const tiny = rows.map((row) => row.map((x) => x * Number.MIN_VALUE));
    const { eigenvalues, errors } = solve({ kind: 'matrix', rows: tiny }, { errors: true });
    expect(eigenvalues).toHaveLength(n);
    for (const [k, value] of eigenvalues.entries()) {
      const error = Math.min(...exact.map((x) => gap(x, value.map(inGrains))));
      expect(error).toBeLessThanOrEqual(Math.min(10, inGrains(errors[k])));
    }
  }
});
