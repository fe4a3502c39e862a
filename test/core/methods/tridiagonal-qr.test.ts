import { describe, expect, test } from 'vitest';
import { type Options, solve, trace } from '../../../src/index.ts';
import { add, adjoint, build, distance, normBelow } from '../../support/dense.ts';
import { distanceUpToPhases, explicitQr } from '../../support/explicit-steps.ts';
import { endOfSweep, framesOfSweep, matrixOf, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { cyclicShift, matrix } from '../../support/samples.ts';
import { spectrumError } from '../../support/spectrum.ts';

const method = 'tridiagonal-qr';
const SHIFTS: Options['shift'][] = ['wilkinson', 'rayleigh', 'none', { fixed: 0.3 }];

describe('tridiagonal QR', () => {
  test.each(SHIFTS)('takes the explicit QR step, with shift %j', (shift) => {
    for (const size of [3, 4, 7]) {
      const half = generator(size).realMatrix(size);
      const frames = [...trace(matrix(add(half, adjoint(half))), { method, shift, maxSweeps: 2 })];
      for (const sweep of [1, 2]) {
        const [step, before] = [framesOfSweep(frames, sweep), matrixOf(endOfSweep(frames, sweep - 1))];
        const explicit = explicitQr(before, step[0].shift?.value ?? Number.NaN);
        expect(distanceUpToPhases(similarityOf(step), explicit)).toBeLessThan(1e-12);
        expect(step.filter(({ op }) => op === 'similarity')).toHaveLength(size - 1);
        expect([normBelow(before, 2), distance(before, adjoint(before))]).toEqual([0, 0]);
      }
    }
  });

  test('meets the closed form for the second difference', () => {
    const size = 100;
    const exact = Array.from({ length: size }, (_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / (size + 1)));
    const rows = build(size, size, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
    expect(spectrumError(solve(matrix(rows), { method }).eigenvalues, exact)).toBeLessThan(2e-14);
  });

  test('breaks the stall of the Rayleigh shift with a real exceptional shift', () => {
    const [swap, options] = [matrix(cyclicShift(2)), { method, shift: 'rayleigh' } as const];
    expect(solve(swap, { ...options, safeguards: false }).status).toBe('stalled');
    expect(spectrumError(solve(swap, options).eigenvalues, [1, -1])).toBeLessThan(1e-15);
    const exceptional = [...trace(swap, options)].find(({ shift }) => shift?.kind === 'exceptional');
    expect(exceptional?.shift?.value[1]).toBe(0);
  });

  test.each([
    [1, 1e-10, 1e-20],
    [1e-20, 1e-10, 1],
  ])('keeps the small eigenvalues of a matrix graded by %d, %d, %d', (...scales) => {
    const rows = build(3, 3, (i, j) => scales[i] * scales[j] * ([2, 1][Math.abs(i - j)] ?? 0));
    // With gaps this wide the eigenvalues are the pivots, taken from the large end.
    const pivots = [2, 1.5e-20, 4e-40 / 3];
    expect(spectrumError(solve(matrix(rows), { method }).eigenvalues, pivots, { relative: true })).toBeLessThan(1e-13);
  });
});
