import { describe, expect, test } from 'vitest';
import { backwardError } from '../../../src/core/analysis/backward-error.ts';
import { exactInfiniteCount } from '../../../src/core/numeric/exact-degree.ts';
import { backwardErrorIn } from '../../../src/core/problems/backward-error/index.ts';
import { coefficientsOf } from '../../../src/core/problems/pencil.ts';
import { decompose } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { merge } from '../../../src/core/run/merge.ts';
import { withRankDoubts, withSwampedValue } from '../../../src/core/run/rank-doubts.ts';
import { record, solve } from '../../../src/index.ts';
import { unsuitableMethodOf } from '../../../src/viewer/worker/recordings.ts';
import { modulus, times } from '../../support/complex.ts';
import { build, dense, distance, mapEntries, multiply, norm } from '../../support/dense.ts';
import { withRoots } from '../../support/exact-polynomial.ts';
import { generator } from '../../support/random.ts';
import { polynomial } from '../../support/samples.ts';
import { spectrumError } from '../../support/spectrum.ts';

const INFINITE = [Number.POSITIVE_INFINITY, 0];
const diagonal = (...entries) => build(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));
const pencil = (a, b) => ({ kind: 'pencil', a, b });
const blocks = (...coefficients) => ({ kind: 'matrix-polynomial', coefficients });
const real = (...values) => values.map((x) => [x, 0]);

/** An equivalence with whole numbers and determinant one, which hides the structure and rounds nothing. */
function mixed(rows) {
  const lower = build(rows.length, rows.length, (i, j) => (i === j ? 1 : i > j ? ((i + 2 * j) % 3) - 1 : 0));
  const upper = build(rows.length, rows.length, (i, j) => (i === j ? 1 : i < j ? ((2 * i + j) % 3) - 1 : 0));
  return multiply(lower, upper, dense(rows), upper, lower);
}

/** The largest ‖Ax − λBx‖ / (‖A‖ + |λ| ‖B‖). */
function worstResidual({ a, b }, { eigenvalues, eigenvectors }) {
  const residuals = eigenvalues.map((value, k) => {
    const x = dense(eigenvectors[k].map((entry) => [entry]));
    expect(norm(x)).toBeCloseTo(1, 13);
    const stretched = mapEntries(multiply(dense(b), x), (entry) => times(entry, value));
    return distance(multiply(dense(a), x), stretched) / (norm(dense(a)) + modulus(value) * norm(dense(b)));
  });
  return Math.max(...residuals);
}

/** With a Jordan block of order 2 at infinity. */
const descriptor = (finite) => {
  const b = diagonal(0, 0, ...finite.map(() => 1));
  b[0][1] = [1, 0];
  return pencil(mixed(diagonal(1, 1, ...finite)), mixed(b));
};

describe.each(['qz', 'rational-qz'])('%s', (method) => {
  test('finds the eigenvectors of a pencil in mixed units', () => {
    const random = generator(2);
    const inUnits = (rows) => mapEntries(rows, (x, i, j) => times(x, [10 ** (2 * i - 3 * j), 0]));
    const problem = pencil(inUnits(random.matrix(5)), inUnits(multiply(random.matrix(5, 3), random.matrix(3, 5))));
    const result = solve(problem, { method, vectors: true });
    expect([result.eigenvalues.length, result.infinite]).toEqual([3, 2]);
    expect(worstResidual(problem, result)).toBeLessThan(1e-14);
  });

  test('gives a double eigenvalue two independent vectors', () => {
    const { eigenvalues, eigenvectors } = solve(descriptor([2, 2, 5]), { method, vectors: true });
    const [x, y] = dense(eigenvectors.filter((_, k) => Math.abs(eigenvalues[k][0] - 2) < 1e-9));
    const overlap = multiply(
      [x],
      y.map(([re, im]) => [[re, -im]]),
    );
    expect(norm(overlap)).toBeLessThan(0.999);
  });

  test('decomposes a pencil into two triangles', () => {
    expect(backwardError(decompose(new Driver(descriptor([1, 2, 3]), { method })))).toBeLessThan(1e-14);
  });

  test('keeps the small and the large roots of a graded polynomial', () => {
    const roots = [1e-24, 1e-9, 1, 1e12, 1e30];
    const { eigenvalues, infinite } = solve(polynomial(...withRoots(roots)), { method });
    expect(infinite).toBe(0);
    expect(spectrumError(eigenvalues, roots, { relative: true })).toBeLessThan(1e-13);
  });
});

test('a pencil with no finite eigenvalue has no vectors and no errors', () => {
  const result = solve(pencil([[1]], [[0]]), { vectors: true, errors: true });
  expect(result).toMatchObject({ status: 'converged', infinite: 1, eigenvalues: [], eigenvectors: [], errors: [] });
});

describe('the errors of a pencil', () => {
  const missBy = (value, truth) => Math.min(...truth.map((x) => Math.hypot(value[0] - x, value[1])));

  test('cover the truth, and are small beside infinite eigenvalues', () => {
    const truth = [-3, 1, 40];
    const { eigenvalues, errors } = solve(descriptor(truth), { errors: true });
    expect(errors).toHaveLength(3);
    for (const [k, value] of eigenvalues.entries()) {
      expect(errors[k]).toBeGreaterThanOrEqual(missBy(value, truth));
      expect(errors[k]).toBeLessThan(1e-7);
    }
  });

  test('cover the scatter of a Jordan block', () => {
    const a = build(4, 4, (i, j) => (i === j ? 2 : Number(j === i + 1 && j < 3)));
    const { eigenvalues, errors } = solve(pencil(mixed(a), mixed(diagonal(1, 1, 1, 0))), { errors: true });
    for (const [k, value] of eigenvalues.entries()) expect(errors[k]).toBeGreaterThanOrEqual(missBy(value, [2]));
    expect(Math.max(...errors)).toBeLessThan(1e-2);
  });
});

describe('the backward error of a pencil', () => {
  const problem = pencil(diagonal(3e100, 4e100, 12e100), diagonal(1e-100, 1e-100, 0));

  test('is relative to the norm of each matrix', () => {
    const expected = 0.001 / (13 + 4.001 * Math.SQRT2);
    expect(backwardErrorIn(problem, real(3e200, 4.001e200))).toBeCloseTo(expected, 12);
    expect(backwardErrorIn(problem, [...real(3e200, 4e200), INFINITE])).toBeLessThan(1e-15);
  });

  test('notices a finite eigenvalue that was called infinite', () => {
    expect(backwardErrorIn(problem, [[3e200, 0], INFINITE, INFINITE])).toBeGreaterThan(1e-4);
  });
});

describe('a heavily damped quadratic with a singular mass', () => {
  // (z + 2³⁰)(z + 2⁻³⁰), (z + 2³¹)(z + 2⁻²⁸) and 2³⁰ z + 3, to within rounding.
  const problem = blocks(
    mixed(diagonal(1, 1, 0)),
    mixed(diagonal(2 ** 30, 2 ** 31, 2 ** 30)),
    mixed(diagonal(1, 8, 3)),
  );
  const truth = [2 ** 30, 2 ** -30, 2 ** 31, 2 ** -28, 3 * 2 ** -30].map((x) => -x);

  test('is solved at several scales, alike by solve and record', () => {
    const result = solve(problem, { vectors: true, errors: true });
    expect(result).toMatchObject({ method: 'qz', status: 'converged', infinite: 1, mergedRuns: 3 });
    expect(result.reason).toContain('leading coefficient is singular');
    expect(spectrumError(result.eigenvalues, truth, { relative: true })).toBeLessThan(1e-12);
    for (const [k, value] of result.eigenvalues.entries())
      expect(result.errors[k]).toBeLessThan(1e-10 * modulus(value));
    expect(record(problem, { vectors: true, errors: true }).result).toEqual(result);
  });

  test('keeps its digits when only some eigenvalues are asked for', () => {
    const { eigenvalues } = solve(problem, { count: 2 });
    expect(eigenvalues).toHaveLength(2);
    for (const [re] of eigenvalues) expect(Math.min(...truth.map((x) => Math.abs(re / x - 1)))).toBeLessThan(1e-12);
  });

  test('is refused by the other methods, which point to QZ', () => {
    const exactly = blocks(diagonal(1, 1, 0), ...problem.coefficients.slice(1));
    for (const method of ['lfr', 'givens-weight', 'hessenberg-qr']) {
      expect(() => solve(exactly, { method })).toThrow('The method qz takes any leading coefficient.');
      const { suggested } = unsuitableMethodOf(exactly, { options: { method } });
      expect(suggested.map(({ id }) => id)).toEqual(['qz', 'rational-qz']);
    }
  });
});

test('auto turns to QZ where dividing by the leading coefficient costs digits', () => {
  const random = generator(4);
  const leading = multiply(random.matrix(3), diagonal(1, 1, 1e-10), random.matrix(3));
  const { method, reason, remark } = solve(blocks(leading, random.matrix(3), random.matrix(3)));
  expect([method, remark]).toEqual(['qz', undefined]);
  expect(reason).toMatch(/lfr, loses digits here, because the leading coefficient is nearly singular/);
});

test('QZ turns to the companion matrix where no scale suits the eigenvalues', () => {
  // The middle coefficient has rank one to working precision, which no scale of the eigenvalues can mend.
  const middle = [
    [-2.5e-10, -2e14],
    [-9.5e-11, 2900],
  ];
  const { eigenvalues, remark } = solve(
    blocks(diagonal(1, 1), middle, [
      [-0.5, 0.3],
      [2e-8, 1],
    ]),
    { method: 'qz' },
  );
  expect(remark).toBeUndefined();
  // Their product is the determinant of the constant coefficient.
  expect(eigenvalues.reduce((a, b) => times(a, b))[0]).toBeCloseTo(-0.5 - 0.6e-8, 4);
});

test('a value that a large entry has swamped is remarked on', () => {
  const problem = pencil(diagonal(1, 1e-30), diagonal(1, 1));
  const swamped = { ...solve(problem), eigenvalues: real(1, 3e-30) };
  expect(withSwampedValue(problem, swamped).remark).toMatch(
    /^Some values may be far off: .* by about 0\.33 of themselves/,
  );
});

describe('exact counts', () => {
  test('are those of the Kronecker form, for complex entries of any size', () => {
    const { a, b } = descriptor([0, 3]);
    const turned = mapEntries(b, (x) => times(x, [3 * 2 ** -1070, 2 ** -1070]));
    const coefficients = coefficientsOf(
      pencil(
        mapEntries(a, (x) => times(x, [0, 2 ** 900])),
        turned,
      ),
    );
    expect([coefficients, coefficients.toReversed()].map(exactInfiniteCount)).toEqual([2, 1]);
    const rankOne = [
      [1, [0, 1]],
      [[0, 1], -1],
    ];
    expect(exactInfiniteCount(coefficientsOf(pencil(diagonal(1, 2), rankOne)))).toBe(1);
    expect(exactInfiniteCount(coefficientsOf(blocks(rankOne, diagonal(0, 0), rankOne)))).toBe(Number.POSITIVE_INFINITY);
  });

  test.each(['qz', 'rational-qz'])('keep %s from turning small eigenvalues into zeros', (method) => {
    const bidiagonal = build(12, 12, (i, j) => (i === j ? (i + 1) / 1024 : Number(j === i + 1)));
    const { eigenvalues } = solve(pencil(bidiagonal, diagonal(...Array(12).fill(1))), { method });
    const truth = bidiagonal.map((_, i) => (i + 1) / 1024);
    expect(spectrumError(eigenvalues, truth, { relative: true })).toBeLessThan(1e-14);
    const tiny = solve(pencil(diagonal(1, 1e-20, 0), diagonal(1, 1, 1)), { method });
    expect(tiny.eigenvalues).toEqual(real(1, 1e-20, 0));
    expect(tiny.remark).toBeUndefined();
  });

  test('let QZ keep the digits of a graded matrix', () => {
    // The eigenvalues are the pivots of an LU factorization, to within the grading.
    const rows = build(3, 3, (i, j) => (i === j ? 2 : 1) * 1e-15 ** (i + j));
    const { eigenvalues } = solve({ kind: 'matrix', rows }, { method: 'qz' });
    expect(spectrumError(eigenvalues, [2, 1.5e-30, 4e-60 / 3], { relative: true })).toBeLessThan(1e-13);
  });

  test('tell of a large eigenvalue that was called infinite', () => {
    const { infinite, remark } = solve(pencil(diagonal(1, 1, 1), diagonal(1, 1e-20, 0)));
    expect(infinite).toBe(2);
    expect(remark).toContain('has 1 infinite eigenvalue, not 2.');
  });

  test('tell of an infinite eigenvalue that came out finite', () => {
    const result = { ...solve(descriptor([1])), eigenvalues: real(1, 1e9), infinite: 1 };
    expect(withRankDoubts(descriptor([1]), result).remark).toMatch(
      /has 2 infinite eigenvalues, not 1\. .* largest values/,
    );
  });

  test('leave alone a rank that rounding has hidden', () => {
    const random = generator(3);
    const lowRank = () => multiply(random.matrix(5, 4), random.matrix(4, 5));
    const { eigenvalues, infinite, remark } = solve(pencil(lowRank(), lowRank()));
    expect([infinite, remark]).toEqual([1, undefined]);
    expect(eigenvalues).toContainEqual([0, 0]);
  });
});

test('merging never takes an eigenvalue twice', () => {
  const list = (...pairs) => pairs.map(([x, error]) => ({ value: [x, 0], error, logScale: 0 }));
  // The lists order ±1 differently, so those two must come from the same one.
  const merged = merge(list([1, 0], [-1.001, 1e-3], [50, 0]), list([-1, 0], [1.0001, 1e-4], [51, 1]), 1e-15);
  expect(merged.map(({ value }) => value[0])).toEqual([-1, 1.0001, 50]);
});

test('a plain solve keeps its rehearsal, and a steered one does not', () => {
  const problem = polynomial(1, 0, 0, 0, 1e-9, -1e-20);
  const takenOver = (options) => {
    const driver = new Driver(problem, { method: 'amvw', ...options }, true);
    driver.takeOverRehearsal();
    return driver.done;
  };
  expect([{}, { shift: 'wilkinson' }, { shift: 'rayleigh' }, { maxSweeps: 2 }].map(takenOver)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(solve(problem, { method: 'amvw' })).toEqual(record(problem, { method: 'amvw' }).result);
});
