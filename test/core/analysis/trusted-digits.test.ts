import { expect, test } from 'vitest';
import { splitDigits, trustedDigits } from '../../../src/core/analysis/trusted-digits.ts';
import { roundedUp } from '../../../src/core/numeric/format.ts';

test.each([
  [-1.23456, 3e-3, '−1.23|456|'],
  [-1.23456, 7e-3, '−1.2|3456|'],
  [1.23456, 0.3, '1|.23456|'],
  [0.00120345, 1e-7, '0.001203|45|'],
  [1200.5, 20, '12|00.5|'],
  [1.2345e-17, 1e-20, '1.23|45|e−17'],
  [1.2345e-17, 1e-15, '|1.2345e−17|'],
  [2, 1e-6, '2||'],
  [0, 1, '0||'],
  [0.25, 0, '0.25||'],
])('%d with an error of %d is split as %s', (x, error, expected) => {
  expect(Object.values(splitDigits(x, error)).join('|')).toBe(expected);
});

test('trusted digits are those of the larger part', () => {
  expect([1e-30, 1e-3, 1e3].map((error) => trustedDigits([0.5, -123], error))).toEqual([15, 5, 0]);
});

test('a bound is rounded up', () => {
  expect([0, 1.21e-15, 9.91, 0.25, Number.MAX_VALUE].map(roundedUp)).toEqual([0, 1.3e-15, 10, 0.25, Number.MAX_VALUE]);
});
