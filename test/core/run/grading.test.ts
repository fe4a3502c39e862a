import { describe, expect, test } from 'vitest';
import { record, solve } from '../../../src/index.ts';
import { exactCoefficientError } from '../../support/exact-polynomial.ts';
import { polynomial } from '../../support/samples.ts';

const DENSE = ['hessenberg-qr', 'double-shift-qr', 'qh', 'qr-wedge', 'qr-vee', 'zigzag', 'qr-rank-p', 'explicit-qh'];
const digits = (length) => Array.from({ length }, (_, k) => 1 + ((k * k + 3 * k) % 7));
const HUGE_ROOTS = [
  [1e-16, ...digits(19)],
  [1e-27, ...digits(10)],
  [1e-38, ...digits(4)],
  [1e-40, 1e-6, ...digits(8)],
];
const setUpMoves = ({ frame }) => [1, 2].map((index) => frame(index).move);

describe('a companion matrix with a huge root', () => {
  test.each(DENSE)('keeps its other roots under %s', (method) => {
    for (const coefficients of HUGE_ROOTS) {
      const result = solve(polynomial(...coefficients), { method });
      expect(result.status).toBe('converged');
      expect(exactCoefficientError(coefficients, result.eigenvalues)).toBeLessThan(1e-10);
    }
  });

  test('is graded in the trace, which gives the same bits', () => {
    const [problem, options] = [polynomial(...HUGE_ROOTS[2]), { method: 'qh' }];
    const recording = record(problem, options);
    expect(setUpMoves(recording)).toContain('grade');
    expect(recording.result.eigenvalues).toEqual(solve(problem, options).eigenvalues);
  });

  test('has eigenvectors that pass their check', () => {
    const result = solve(polynomial(...HUGE_ROOTS[1]), { method: 'qh', vectors: true, errors: true });
    expect([result.status, result.remark, result.eigenvectors.length]).toEqual(['converged', undefined, 10]);
  });

  test.each(DENSE)('keeps small roots that the normwise error would not miss, under %s', (method) => {
    // (z + 1e9)(z + 30)(z³ + 1e-21), then the same with a zero root.
    const coefficients = [1, 1e9 + 30, 3e10, 1e-21, (1e9 + 30) * 1e-21, 3e-11];
    for (const zeros of [[], [0]]) {
      const { eigenvalues } = solve(polynomial(...coefficients, ...zeros), { method });
      const moduli = eigenvalues.map((z) => Math.hypot(...z)).sort((a, b) => b - a);
      for (const [k, exact] of [1e9, 30, 1e-7, 1e-7, 1e-7].entries()) expect(moduli[k] / exact).toBeCloseTo(1, 4);
    }
  });

  test('gets one chain by default, since mixing would undo the grading', () => {
    const coefficients = [6.1e-128, 1e-20, -8.1e-69, -1.1e23, 3.1e103, 1e-82];
    const { eigenvalues, status } = solve(polynomial(...coefficients), { method: 'qr-rank-p' });
    expect(status).toBe('converged');
    const middle = eigenvalues.filter((z) => Math.abs(Math.hypot(...z) / Math.cbrt(3.1e123) - 1) < 1e-10);
    expect(middle).toHaveLength(3);
  });

  test('is not graded if balancing is enough, or is turned off', () => {
    expect(setUpMoves(record(polynomial(1e-4, 1, 2, 3), { method: 'qh' }))).not.toContain('grade');
    expect(setUpMoves(record(polynomial(...HUGE_ROOTS[2]), { method: 'qh', balance: false }))).not.toContain('grade');
  });
});

describe('a graded matrix that balancing leaves alone', () => {
  // D B D with D = diag(1, t, t², t³). Its eigenvalues tend to the pivots of B, times 1, t², t⁴ and t⁶.
  const [t, pivots] = [1e-5, [2, 3 / 2, 4 / 3, 5 / 4]];
  const rows = pivots.map((_, i) => pivots.map((_, j) => (i === j ? 2 : 1) * t ** (i + j)));

  test.each(['hessenberg-qr', 'qh', 'qr-wedge', 'qr-vee', 'zigzag'])(
    'keeps its small eigenvalues under %s',
    (method) => {
      const values = solve({ kind: 'matrix', rows }, { method }).eigenvalues.map(([re]) => re);
      for (const [k, value] of values.sort((a, b) => b - a).entries()) {
        expect(value / t ** (2 * k)).toBeCloseTo(pivots[k], 6);
      }
    },
  );

  test.each(['qh', 'qr-wedge', 'qr-vee'])('counts a small column as well as its small row, under %s', (method) => {
    // The two small eigenvalues tend to those of the Schur complement [3 1; 1 3], times s².
    const s = 2e-8;
    const rows = [
      [1, s, -s],
      [s, 4 * s * s, 0],
      [-s, 0, 4 * s * s],
    ];
    const values = solve({ kind: 'matrix', rows }, { method }).eigenvalues.map(([re]) => re / s ** 2);
    expect(values.sort((a, b) => a - b).slice(0, 2)).toEqual([expect.closeTo(2, 6), expect.closeTo(4, 6)]);
  });
});
