import { describe, expect, test } from 'vitest';
import { METHOD_IDS } from '../../../src/core/methods/options.ts';
import { backwardErrorIn } from '../../../src/core/problems/backward-error/index.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { record, solve } from '../../../src/index.ts';
import { BADLY_SCALED } from '../../support/badly-scaled.ts';
import { modulus, over, times } from '../../support/complex.ts';
import { add, build, dense, inverse, mapEntries, multiply, norm } from '../../support/dense.ts';
import { exactCoefficientError, withRoots } from '../../support/exact-polynomial.ts';
import { generator } from '../../support/random.ts';
import { matrix, polynomial, referenceMatrix } from '../../support/samples.ts';
import { backwardError, spectrumError } from '../../support/spectrum.ts';

const EPS = 2 ** -52;
const list = (length, make) => Array.from({ length }, (_, k) => make(k));
const blocks = (...coefficients) => ({ kind: 'matrix-polynomial', coefficients });

/** max σ_min(P(λ)) / (‖[P_d … P_0]‖ ‖(1, λ, …, λ^d)‖), through the inverse. */
function blockError(given, eigenvalues) {
  const coefficients = given.map(dense);
  const errors = eigenvalues.map((value) => {
    const [ordered, z] = modulus(value) > 1 ? [coefficients.toReversed(), over([1, 0], value)] : [coefficients, value];
    const sum = ordered.reduce((partial, block) =>
      add(
        mapEntries(partial, (x) => times(x, z)),
        block,
      ),
    );
    const weight = Math.hypot(...coefficients.map(norm)) * Math.hypot(...ordered.map((_, k) => modulus(z) ** k));
    return 1 / norm(inverse(sum)) / weight || 0;
  });
  return Math.max(...errors);
}

/** From the definitions, with none of the product's arithmetic. */
function independentError(problem, eigenvalues) {
  if (problem.kind === 'polynomial') return exactCoefficientError(problem.coefficients, eigenvalues);
  if (problem.kind === 'matrix-polynomial') return blockError(problem.coefficients, eigenvalues);
  return backwardError(referenceMatrix(problem), eigenvalues);
}

function attempt(problem, options) {
  try {
    return solve(problem, options);
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return undefined;
  }
}

describe.each(['auto', ...METHOD_IDS])('%s', (method) => {
  test('calls a result converged only if its backward error is small, or stated', () => {
    let converged = 0;
    for (const [name, make] of Object.entries(BADLY_SCALED)) {
      const random = generator(name.length);
      for (let trial = 0; trial < 12; trial++) {
        const problem = make(random);
        const result = attempt(problem, { method, balance: trial % 4 !== 3 });
        const label = `${name}, trial ${trial}`;
        if (!result) continue;
        if (result.status !== 'converged') {
          expect(result.message, label).toMatch(/^(?!.*(NaN|undefined)).+\.$/);
          expect(method, label).not.toBe('auto');
          continue;
        }
        converged++;
        const stated = result.remark?.match(/backward error in the problem as given is (\S+)\./)?.[1];
        const promised = stated ? Number(stated.replace('−', '-')) : 1e-10;
        expect(promised, label).toBeLessThanOrEqual(1e-5);
        expect(independentError(problem, result.eigenvalues), label).toBeLessThan(2 * promised);
      }
    }
    expect(converged).toBeGreaterThan(8);
  });
});

describe.each(['qh', 'qr-wedge', 'qr-vee'])('%s on badly scaled input', (method) => {
  test('balances at order 2', () => {
    const rows = [
      [1, 1e9],
      [1e-9, 1],
    ];
    expect(spectrumError(solve(matrix(rows), { method }).eigenvalues, [0, 2])).toBeLessThan(20 * EPS);
  });

  test("finds the roots of Wilkinson's polynomial", () => {
    const { status, eigenvalues } = solve(buildExample('wilkinson-polynomial'), { method });
    const roots = list(20, (k) => k + 1);
    expect(status).toBe('converged');
    expect(spectrumError(eigenvalues, roots)).toBeLessThan(0.4);
  });

  test('keeps the small roots of a graded polynomial', () => {
    const roots = list(7, (k) => 1.5 * 10 ** (3 * k - 9));
    const { eigenvalues } = solve(polynomial(...withRoots(roots)), { method });
    expect(spectrumError(eigenvalues, roots, { relative: true })).toBeLessThan(1e-9);
  });

  test('balances a badly scaled block beside a large entry', () => {
    const rows = [
      [1e9, 0, 0],
      [0, 1, 1e9],
      [0, 1e-9, 1],
    ];
    expect(spectrumError(solve(matrix(rows), { method }).eigenvalues, [1e9, 0, 2])).toBeLessThan(1e-6);
  });
});

describe.each(['amvw', 'lfr', 'givens-weight'])('the scaling of the roots in %s', (method) => {
  test('is given up where it would ruin the coefficients', () => {
    const coefficients = [...list(80, () => 1), 1e-17];
    const unity = list(79, (k) => [Math.cos((Math.PI * (k + 1)) / 40), Math.sin((Math.PI * (k + 1)) / 40)]);
    const { eigenvalues } = solve(polynomial(...coefficients), { method });
    expect(spectrumError(eigenvalues, [...unity, 0])).toBeLessThan(1e-11);
  });

  test('is kept where it helps', () => {
    const { eigenvalues } = solve(polynomial(1, ...list(19, () => 0), -1e100), { method });
    for (const root of eigenvalues) expect(modulus(root) / 1e5).toBeCloseTo(1, 11);
  });

  test('is the same however the run is watched, steered or cut short', () => {
    const problem = buildExample('wilkinson-polynomial', 14);
    const setUp = (options) => {
      const run = record(problem, { method, ...options });
      return run.frame(run.sweeps[0].frames.first - 1).expression;
    };
    expect(setUp({ shift: 'rayleigh', maxSweeps: 1, interventions: [{ sweep: 1, shift: 3 }] })).toEqual(setUp({}));
    expect(record(problem, { method }).result).toEqual(solve(problem, { method }));
  });
});

test.each([1e8, 1e16, 1e40])('lfr keeps its digits when Y consists of unit vectors and X is near %d', (size) => {
  const random = generator(3);
  for (const [order, rank] of [
    [6, 3],
    [4, 2],
    [3, 4],
  ]) {
    const problem = {
      kind: 'unitary-plus-low-rank',
      unitary: { diagonal: list(order, random.phase) },
      x: build(order, rank, () => size * random.real()),
      y: build(order, rank, (i, j) => Number(i === j % order)),
    };
    const { eigenvalues } = solve(problem, { method: 'lfr' });
    expect(backwardError(referenceMatrix(problem), eigenvalues)).toBeLessThan(100 * order * EPS);
  }
});

describe('a matrix polynomial', () => {
  const nearlySingular = blocks(
    [
      [1, 0],
      [0, 1e-20],
    ],
    [
      [2, 1],
      [1, 3],
    ],
  );

  test.each(['auto', 'givens-weight'])('with a tiny pivot in its leading coefficient is solved by %s', (method) => {
    const { eigenvalues } = solve(nearlySingular, { method });
    expect(spectrumError(eigenvalues, [-5 / 3, -3e20], { relative: true })).toBeLessThan(10 * EPS);
  });

  test('whose leading coefficient has cost the digits is declined, with the cause', () => {
    const { status, message } = solve(nearlySingular, { method: 'lfr' });
    expect(status).toBe('breakdown');
    expect(message).toContain('leading coefficient is nearly singular (its condition number is 1e20)');
    expect(message).toContain('The method qz');
  });

  test('that is singular gets no eigenvalues', () => {
    const random = generator(5);
    const integers = (size) => build(size, size, () => Math.round(9 * random.real()));
    for (let trial = 0; trial < 60; trial++) {
      const size = 3 + (trial % 3);
      const [left, right] = [integers(size), integers(size)];
      // A shared null vector, or a block of zeros too large for any term of the determinant to avoid.
      const vanishes = (i, j) => (trial % 2 === 0 ? j === 0 : i > 0 && j < 2);
      const block = () => mapEntries(integers(size), (x, i, j) => (vanishes(i, j) ? 0 : x));
      const problem = blocks(...list(2 + (trial % 2), () => multiply(left, block(), right)));
      expect(() => solve(problem, { method: 'lfr' }), `trial ${trial}`).toThrow('vanishes for every λ');
      expect(solve(problem), `trial ${trial}`).toMatchObject({ status: 'breakdown', singular: true, eigenvalues: [] });
    }
  });

  test('in mixed units is not mistaken for a singular one', () => {
    const inUnits = (rows) => rows.map((row, i) => row.map((x, j) => x * 1e-20 ** i * 1e15 ** j));
    const problem = blocks(
      inUnits([
        [1, 1],
        [0, 1],
      ]),
      inUnits([
        [-2, -3],
        [0, -3],
      ]),
    );
    expect(spectrumError(solve(problem).eigenvalues, [2, 3])).toBeLessThan(1e-13);
  });
});

test('aggressive deflation states the error that it has cost', () => {
  const rows = [
    [1, 1],
    [1e-9, 2],
  ];
  const { remark } = solve(matrix(rows), { method: 'hessenberg-qr', deflation: 'aggressive' });
  expect(remark).toMatch(/backward error in the problem as given is \S+e−10\. Aggressive deflation/);
});

test('a backward error that is too costly to measure is called an estimate', () => {
  const problem = { kind: 'semiseparable', c: list(2000, () => 1), s: list(2000, () => 0), v: list(2001, (k) => k) };
  const { status, remark } = solve(problem, { deflation: 'aggressive' });
  expect(status).toBe('converged');
  expect(remark).toMatch(/^The backward error was not measured, .* An estimate is 1\.5e−8,/);
  expect(solve(problem).remark).toBeUndefined();
});

describe('backwardErrorIn', () => {
  const diagonal = matrix(build(3, 3, (i, j) => (i === j ? [3, 4, 12][i] : 0)));
  const real = (...values) => values.map((x) => [x, 0]);

  test('is the distance to the spectrum for a normal matrix, over its norm', () => {
    expect(backwardErrorIn(diagonal, real(3, 4.0013, 12))).toBeCloseTo(1e-4, 10);
    expect(backwardErrorIn(diagonal, real(3, 4, 12))).toBeLessThan(10 * EPS);
  });

  test('notices an eigenvalue that was found twice', () => {
    expect(backwardErrorIn(diagonal, real(3, 3, 12))).toBeGreaterThan(1e-3);
  });

  test('judges some of the roots of a polynomial one by one', () => {
    // p(3) = 2 must be spread over 1 + 3 + 9, and the largest coefficient is 3.
    expect(backwardErrorIn(polynomial(1, -3, 2), real(3))).toBeCloseTo(2 / 13 / 3, 14);
    expect(backwardErrorIn(polynomial(1, -3, 2), real(0))).toBeCloseTo(2 / 3, 14);
  });
});

test('auto refines roots that are too ill conditioned for double-double until they multiply out', () => {
  let [before, chebyshev] = [[1], [1, 0]];
  for (let degree = 2; degree <= 80; degree++) {
    [before, chebyshev] = [chebyshev, [...chebyshev, 0].map((x, k) => 2 * x - (before[k - 2] ?? 0))];
  }
  const { status, remark, eigenvalues } = solve(polynomial(...chebyshev));
  expect([status, remark]).toEqual(['converged', undefined]);
  expect(exactCoefficientError(chebyshev, eigenvalues)).toBeLessThan(80 * EPS);
  // (z − 1)⁵⁰ + eps
  const binomial = withRoots(list(50, () => 1)).with(-1, 1 + 2 ** -52);
  expect(exactCoefficientError(binomial, solve(polynomial(...binomial)).eigenvalues)).toBeLessThan(50 * EPS);
});

test.each([1, 2, 3, 4, 5, 6])('the units of rows and columns hide no wrong eigenvalues (seed %i)', (seed) => {
  const random = generator(seed);
  const coefficients = list(3, () => random.realMatrix(3));
  const { eigenvalues } = solve(blocks(...coefficients), { method: 'hessenberg-qr' });
  const units = [1e-7, 1e8, 1e-5];
  for (const unitAt of [(i) => units[i], (_, j) => units[j]]) {
    const scaled = coefficients.map((a) => a.map((row, i) => row.map(([x], j) => x * unitAt(i, j))));
    for (const method of ['auto', 'lfr', 'givens-weight']) {
      const result = solve(blocks(...scaled), { method });
      if (method === 'auto') expect(result.status).toBe('converged');
      if (result.status !== 'converged') expect(result.message).toContain('leading coefficient');
      else expect(spectrumError(result.eigenvalues, eigenvalues)).toBeLessThan(method === 'auto' ? 1e-9 : 1e-5);
    }
  }
});
