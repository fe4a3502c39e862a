import { describe, expect, test } from 'vitest';
import { type Options, solve, trace } from '../../../src/index.ts';
import { cis } from '../../support/complex.ts';
import { adjoint, build, dense, multiply, norm, normBelow, shifted } from '../../support/dense.ts';
import { allNodes, endOfSweep, framesOfSweep, matrixOf, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { cyclicShift, matrix, polynomial } from '../../support/samples.ts';
import { backwardError, spectrumError } from '../../support/spectrum.ts';

const method = 'double-shift-qr';
const SHIFTS: Options['shift'][] = ['wilkinson', 'rayleigh', 'none', { fixed: 0.4 }, { fixed: [0.3, -0.7] }];

/** 2 × 2 swaps down the diagonal, joined by η below it and ±η above. */
const coupledSwaps = (size: number, eta: number, sign: number) =>
  build(size, size, (i, j) => {
    if (Math.abs(i - j) !== 1) return 0;
    return Math.min(i, j) % 2 === 0 ? 1 : eta * (i > j ? 1 : sign);
  });

describe('double-shift QR', () => {
  test.each(SHIFTS)('takes the QR step of (H − μI)(H − μ′I) in real arithmetic, with shift %j', (shift) => {
    for (const size of [3, 4, 7]) {
      const frames = [...trace(matrix(generator(size).realMatrix(size)), { method, shift, maxSweeps: 2 })];
      for (const sweep of [1, 2]) {
        const [step, h] = [framesOfSweep(frames, sweep), matrixOf(endOfSweep(frames, sweep - 1))];
        const { value = Number.NaN, others: [partner] = [Number.NaN] } = step[0].shift ?? {};
        const r = multiply(adjoint(similarityOf(step)), shifted(h, value), shifted(h, partner));
        expect(normBelow(r, 1) / norm(r)).toBeLessThan(1e-13);
        expect(step.filter(({ op }) => op === 'similarity')).toHaveLength(2 * size - 3);
        expect(normBelow(matrixOf(endOfSweep(frames, sweep)), 2)).toBe(0);
      }
      expect(frames.flatMap((frame) => matrixOf(frame).flat()).filter(([, im]) => im !== 0)).toEqual([]);
    }
  });

  test('marks a bulge of three entries', () => {
    const frames = [...trace(matrix(generator(1).realMatrix(6)), { method, maxSweeps: 1 })];
    const [, node] = allNodes(frames.filter(({ op }) => op === 'bulge')[1].expression);
    expect(node.bulges.map(String)).toEqual(['3,1', '4,1', '4,2']);
  });

  test('leaves a complex pair in its block, and splits a real one', () => {
    const pair = solve(polynomial(1, -2, 5), { method });
    expect([pair.sweeps, pair.eigenvalues.map(String)]).toEqual([0, ['1,2', '1,-2']]);
    const real = solve(polynomial(1, -3, 2), { method });
    expect([real.sweeps, spectrumError(real.eigenvalues, [1, 2])]).toEqual([1, 0]);
  });

  test('returns exact conjugates', () => {
    const { eigenvalues } = solve(matrix(generator(3).realMatrix(20)), { method });
    const conjugates = eigenvalues.map(([re, im]) => [re, -im]);
    expect(eigenvalues.some(([, im]) => im !== 0)).toBe(true);
    expect(spectrumError(eigenvalues, conjugates)).toBe(0);
  });

  test.each([3, 4, 5, 8, 21])('needs its exceptional shifts for the cyclic shift of order %d', (size) => {
    const problem = matrix(cyclicShift(size));
    const roots = Array.from({ length: size }, (_, k) => cis((2 * Math.PI * k) / size));
    expect(solve(problem, { method, safeguards: false }).status).toBe('stalled');
    expect(spectrumError(solve(problem, { method }).eigenvalues, roots)).toBeLessThan(1e-14);
  });

  test.each([4, 6, 8])('converges on weakly coupled swaps of order %d', (size) => {
    for (let digits = 1; digits <= 16; digits++) {
      for (const sign of [1, -1]) {
        const rows = coupledSwaps(size, 10 ** -digits, sign);
        const { status, eigenvalues } = solve(matrix(rows), { method });
        expect(status, `η = 1e-${digits}`).toBe('converged');
        expect(backwardError(rows, eigenvalues)).toBeLessThan(2e-14);
      }
    }
  });

  test.each(['wilkinson', 'rayleigh'] as const)('parts close complex pairs, unbalanced, with the %s shift', (shift) => {
    const random = generator(4);
    for (let trial = 0; trial < 60; trial++) {
      const [a, b, c] = [10 ** (10 * random.uniform()), 100 * random.uniform(), 300 * random.uniform()];
      const rows = dense([
        [0, b, 0, c],
        [-a, 0, -c, 0],
        [0, -c, 0, a],
        [0, 0, -b, 0],
      ]);
      const { status, eigenvalues } = solve(matrix(rows), { method, shift, balance: false });
      expect(status).toBe('converged');
      expect(backwardError(rows, eigenvalues)).toBeLessThan(2e-14);
    }
  });
});
