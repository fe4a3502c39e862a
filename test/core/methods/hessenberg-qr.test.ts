import { describe, expect, test } from 'vitest';
import { type Options, solve, trace } from '../../../src/index.ts';
import { distance, mapEntries, normBelow, similar } from '../../support/dense.ts';
import { distanceUpToPhases, explicitQr } from '../../support/explicit-steps.ts';
import { endOfSweep, framesOfSweep, matrixOf, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix } from '../../support/samples.ts';
import { spectrumError } from '../../support/spectrum.ts';

const method = 'hessenberg-qr';
const SHIFTS: Options['shift'][] = ['wilkinson', 'rayleigh', 'none', { fixed: [0.3, -0.7] }];

describe('Hessenberg QR', () => {
  test('draws no entry that a rotation has yet to reach, far from the diagonal of a large matrix', () => {
    const frames = [...trace(matrix(generator(2).matrix(20)), { method, maxSweeps: 2 })];
    const [before, sweep] = [
      matrixOf(frames[frames.findIndex((frame) => frame.sweep === 2) - 1]),
      framesOfSweep(frames, 2),
    ];
    for (const count of [2, 7, 30, sweep.length - 2]) {
      const expected = similar(before, similarityOf(sweep.slice(0, count)));
      expect(distance(matrixOf(sweep[count - 1]), expected)).toBeLessThan(1e-12);
    }
  });

  test.each(SHIFTS)('takes the explicit QR step, with shift %j', (shift) => {
    for (const size of [3, 4, 7]) {
      const frames = [...trace(matrix(generator(size).matrix(size)), { method, shift, maxSweeps: 2 })];
      for (const sweep of [1, 2]) {
        const step = framesOfSweep(frames, sweep);
        const explicit = explicitQr(matrixOf(endOfSweep(frames, sweep - 1)), step[0].shift?.value ?? Number.NaN);
        expect(distanceUpToPhases(similarityOf(step), explicit)).toBeLessThan(1e-12);
        expect(step.filter(({ op }) => op === 'similarity')).toHaveLength(size - 1);
        expect(normBelow(matrixOf(endOfSweep(frames, sweep)), 2)).toBe(0);
      }
    }
  });

  test('uses a Hessenberg matrix as it is', () => {
    const h = generator(1).hessenberg(5);
    const frames = [...trace(matrix(h), { method, balance: false, maxSweeps: 0 })];
    expect(frames.map(({ op }) => op)).toEqual(['start']);
    expect(distance(matrixOf(frames[0]), h)).toBe(0);
  });

  test('balances away a diagonal similarity that would hide the eigenvalues', () => {
    const a = generator(2).realMatrix(5);
    const hidden = matrix(mapEntries(a, ([x], i, j) => x * 1e30 ** (i - j)));
    const { eigenvalues } = solve(matrix(a), { method });
    expect(spectrumError(solve(hidden, { method }).eigenvalues, eigenvalues)).toBeLessThan(1e-13);
    expect(spectrumError(solve(hidden, { method, balance: false }).eigenvalues, eigenvalues)).toBeGreaterThan(1);
  });

  test('does not deflate away a small block of a graded matrix', () => {
    const graded = matrix([
      [1, 0, 0],
      [1e-30, 2e-30, 1e-30],
      [0, 1e-30, 2e-30],
    ]);
    const { eigenvalues } = solve(graded, { method });
    expect(spectrumError(eigenvalues, [1, 3e-30, 1e-30], { relative: true })).toBeLessThan(1e-14);
  });
});
