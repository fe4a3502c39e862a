import { describe, expect, test } from 'vitest';
import type { Corner } from '../../../src/core/methods/method.ts';
import { exceptionalShift, wilkinsonShift } from '../../../src/core/methods/shared/corner-shifts.ts';
import { ruleShift } from '../../../src/core/methods/shared/shift-policy.ts';
import { complex, EPS, gap, minus, plus, type Scalar, shrink, times } from '../../support/complex.ts';
import { generator } from '../../support/random.ts';

const corner = (...entries: Scalar[]) => entries.map(complex) as Corner;

describe('the Wilkinson shift', () => {
  test.each([1, 1e300, 1e-300])('is the eigenvalue nearer to the last entry, at size %d', (size) => {
    const random = generator(5);
    for (let trial = 0; trial < 100; trial++) {
      const [a, b, c, d] = random.matrix(2).flat();
      const shift = shrink(wilkinsonShift(corner(...[a, b, c, d].map((x) => times(x, [size, 0])))), size);
      expect(gap(times(minus(a, shift), minus(d, shift)), times(b, c))).toBeLessThan(20 * EPS);
      expect(gap(shift, d)).toBeLessThanOrEqual(gap(minus(plus(a, d), shift), d));
    }
  });

  test('is the diagonal entry of a zero or defective corner', () => {
    expect(wilkinsonShift(corner(0, 0, 0, 0))).toEqual([0, 0]);
    expect(wilkinsonShift(corner(2, 0, 1, 2))).toEqual([2, 0]);
  });

  test('keeps a tiny eigenvalue to relative accuracy', () => {
    expect(gap(wilkinsonShift(corner(1, 1e-20, 1e-20, 0)), -1e-40)).toBeLessThan(1e-55);
    expect(Math.abs(wilkinsonShift(corner(0, 2 ** -1074, 1, 0))[0])).toBe(2 ** -537);
  });
});

test('the Rayleigh shift is the last entry, and a fixed shift is scaled as the matrix was', () => {
  const entries = corner(1, 2, 3, [4, 5]);
  expect(ruleShift({ shift: 'rayleigh' }, entries, 3)).toEqual({ kind: 'rayleigh', value: [4, 5] });
  expect(ruleShift({ shift: { fixed: [8, 16] } }, entries, 3)).toEqual({ kind: 'fixed', value: [1, 2] });
  expect(ruleShift({ shift: 'none' }, entries, 3)).toEqual({ kind: 'none', value: [0, 0] });
});

test('exceptional shifts lie one coupling away from the last entry, in changing directions', () => {
  const [first, second] = [10, 20].map((sweep) => exceptionalShift(corner(1, 2, 3, 4), 0.5, sweep));
  expect(gap(first, 4)).toBeCloseTo(0.5, 14);
  expect(gap(second, 4)).toBeCloseTo(0.5, 14);
  expect(gap(first, second)).toBeGreaterThan(0.1);
});
