import { describe, expect, test } from 'vitest';
import { EPS } from '../../../src/core/numeric/complex.ts';
import { fromRows, tabulate, zeros } from '../../../src/core/numeric/matrix.ts';
import { countSingularValuesAbove, singularValues } from '../../../src/core/numeric/singular-values.ts';
import { withSingularValues } from '../analysis/constructed.ts';

function expectNear(actual: number[], expected: number[]): void {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, k) => {
    expect(Math.abs(value - expected[k])).toBeLessThanOrEqual(20 * EPS * expected[0]);
  });
}

describe('singular values', () => {
  test('of a triangle of ones match the closed form', () => {
    const n = 12;
    const expected = Array.from({ length: n }, (_, k) => 0.5 / Math.sin(((2 * k + 1) * Math.PI) / (4 * n + 2)));
    expectNear(singularValues(tabulate(n, n, (i, j) => Number(i >= j))), expected);
  });

  test.each([
    [5, 5],
    [9, 5],
    [5, 11],
  ])('of a complex %i × %i matrix are those it was built from', (height, width) => {
    const values = [3, 3, 1e-4, 1e-11, 0];
    expectNear(singularValues(withSingularValues(height, width, values)), values);
  });

  test.each([1e-300, 1e300])('survive the scale %d', (scale) => {
    const values = [2 * scale, scale, scale / 8];
    expectNear(singularValues(withSingularValues(4, 3, values)), values);
  });

  test('of a single row or column are its length', () => {
    expectNear(singularValues(fromRows([[3, [0, 4]]])), [5]);
    expectNear(singularValues(fromRows([[[0, -3]], [4]])), [5]);
  });

  test('are exactly zero for rows of zeros', () => {
    expect(singularValues(zeros(3, 2))).toEqual([0, 0]);
    expect(singularValues(tabulate(3, 3, (i, j) => (i === 0 && j === 2 ? 7 : 0))).slice(1)).toEqual([0, 0]);
  });

  test('are counted strictly above a level', () => {
    const diagonal = tabulate(4, 4, (i, j) => (i === j ? [4, 2, 2, 0][i] : 0));
    expect([0, 1, 2, 3, 4].map((level) => countSingularValuesAbove(diagonal, level))).toEqual([3, 3, 1, 1, 0]);
  });
});
