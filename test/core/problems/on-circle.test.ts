import { expect, test } from 'vitest';
import type { Complex } from '../../../src/core/numeric/complex.ts';
import { errorOnCircle } from '../../../src/core/problems/backward-error/on-circle.ts';
import { EPS } from '../../support/complex.ts';

/** zⁿ − rⁿ and its roots, in the order that takes partial products furthest out of range. */
function binomial(degree: number, radius: number): { coefficients: Complex[]; roots: Complex[] } {
  const angles = Array.from({ length: degree }, (_, k) => (2 * Math.PI * k) / degree);
  return {
    coefficients: [[1, 0], ...angles.slice(1).map((): Complex => [0, 0]), [-(radius ** degree), 0]],
    roots: angles.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]),
  };
}

test.each([
  [1, 1],
  [2, 1],
  [3, 1],
  [4, 1],
  [7, 1e40],
  [9, 1e-30],
  [3001, 1],
])(
  'at degree %i and radius %d, exact roots leave rounding error, and a changed coefficient its change',
  (degree, radius) => {
    const { coefficients, roots } = binomial(degree, radius);
    expect(errorOnCircle(coefficients, roots, 0)).toBeLessThan(20 * degree * EPS);
    coefficients[Math.ceil(degree / 2)][1] += 1e-6 * Math.max(1, radius ** degree);
    expect(errorOnCircle(coefficients, roots, 0) / 1e-6).toBeCloseTo(1, 3);
  },
);
