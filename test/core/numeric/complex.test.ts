import { expect, test } from 'vitest';
import { abs, divide, phase, squareRoot } from '../../../src/core/numeric/complex.ts';
import { EPS, gap, shrink } from '../../support/complex.ts';

const ROOTS = [1, 2 ** 500, 2 ** -500, 2 ** -537];

test.each(ROOTS)('the square root of size %d is accurate, and lies in the right half-plane', (size) => {
  for (const [re, im] of [
    [1, 0],
    [0, 1],
    [2, 1],
    [1, -2],
  ]) {
    const root = squareRoot([(re * re - im * im) * size * size, 2 * re * im * size * size]);
    expect(gap(shrink(root, size), [re, im])).toBeLessThan(4 * EPS);
  }
});

test.each([1, 2 ** 1000, 2 ** -1000])('modulus and quotient survive numbers of size %d', (size) => {
  expect(abs([3 * size, -4 * size]) / size).toBeCloseTo(5, 14);
  expect(gap(divide([-5 * size, 10 * size], [size, 2 * size]), [3, 4])).toBeLessThan(8 * EPS);
  expect(gap(divide([2 * size, 11 * size], [2 * size, size]), [3, 4])).toBeLessThan(8 * EPS);
});

test('a phase has modulus 1, even for zero and the smallest numbers', () => {
  expect(phase([0, 0])).toEqual([1, 0]);
  expect(gap(phase([5e-324, -5e-324]), [Math.SQRT1_2, -Math.SQRT1_2])).toBeLessThan(EPS);
});
