import { expect, it } from 'vitest';
import { hugsUnitCircle } from '../../../src/core/analysis/unit-circle.ts';
import { cheapestAssignment } from '../../../src/core/numeric/assignment.ts';
import { refineRoots } from '../../../src/core/numeric/refine-roots.ts';
import { coefficientError } from '../../../src/core/problems/backward-error/coefficient-error.ts';
import { cis } from '../../support/complex.ts';
import { exactCoefficientError, withRoots } from '../../support/exact-polynomial.ts';
import { generator } from '../../support/random.ts';

const list = (length, entry) => Array.from({ length }, (_, k) => entry(k));
const unity = (n) => list(n, (k) => cis((2 * Math.PI * k) / n));
const real = (values) => values.map((x) => [x, 0]);
const random = generator(3);

it.each([
  ['roots of unity in order of angle', [1, ...list(399, () => 0), -1], unity(400)],
  ['random complex', list(201, random.complex)],
  ['wildly scaled', list(61, () => random.real() * 10 ** (12 * random.real()))],
  ['Wilkinson', withRoots(list(20, (k) => k + 1))],
  ['double roots on a circle', list(201, (k) => ({ 0: 1, 100: -2, 200: 1 })[k] ?? 0), [...unity(100), ...unity(100)]],
])('the coefficient error agrees with BigInt: %s', (_, p, roots = refineRoots(p, []).roots) => {
  expect(coefficientError(p, roots) / exactCoefficientError(p, roots)).toBeCloseTo(1, 6);
});

it('the coefficient error is exact for exact roots, and survives extreme scales', () => {
  expect(coefficientError([0, 2, -6, 4, 0], real([0, 1, 2]))).toBe(0);
  expect(coefficientError([2 ** -1000, 0, -(2 ** 1000)], real([2 ** 1000, -(2 ** 999)]))).toBe(0.5);
});

it('finds the cheapest assignment, as trying them all does', () => {
  for (let trial = 0; trial < 30; trial++) {
    const costs = list(5, () => list(6, () => Math.round(9 * random.uniform())));
    const least = (row, free) =>
      row === 5
        ? 0
        : Math.min(
            ...free.map(
              (j) =>
                costs[row][j] +
                least(
                  row + 1,
                  free.filter((k) => k !== j),
                ),
            ),
          );
    const columns = cheapestAssignment(5, 6, (i, j) => costs[i][j]);
    expect(new Set(columns).size).toBe(5);
    expect(columns.reduce((sum, j, i) => sum + costs[i][j], 0)).toBe(least(0, [0, 1, 2, 3, 4, 5]));
  }
});

it('sees the unit circle only in a spectrum that follows it', () => {
  expect([unity(2), unity(7), [...unity(9), [5, 0]]].map(hugsUnitCircle)).toEqual([true, true, true]);
  expect([[], real([1, 1]), real([0.9, 1, 1.1]), real([1, 2, 3])].some(hugsUnitCircle)).toBe(false);
});
