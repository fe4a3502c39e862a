import { describe, expect, test } from 'vitest';
import { solveLinear } from '../../../src/core/numeric/linear-solve.ts';
import { EPS, times } from '../../support/complex.ts';
import { build, type Dense, dense, diag, distance, eye, mapEntries, multiply, norm } from '../../support/dense.ts';
import { pack, unpack } from '../../support/storage.ts';

function solve(a: Dense, b: Dense) {
  const x = solveLinear(pack(a), pack(b));
  return x && unpack(x);
}

const errorOf = (found: Dense | undefined, exact: Dense) => distance(found as Dense, exact) / norm(exact);
const scaled = (a: Dense, size: number) => mapEntries(a, (x) => times(x, [size, 0]));

// Small integers throughout, so that every right-hand side is exact.
const unknowns = (size: number) => build(size, 2, (i, j) => [i - j, 1 - ((i + j) % 3)]);
const needsPivoting = build(3, 3, (i, j) => (i === j ? 0 : [1 + i, j - 1]));

describe('solving A X = B', () => {
  test.each([1, 2 ** 1020, 2 ** -1000, 2 ** -1074])('is accurate for entries of size %d', (size) => {
    const b = multiply(needsPivoting, unknowns(3));
    expect(errorOf(solve(scaled(needsPivoting, size), scaled(b, size)), unknowns(3))).toBeLessThan(2 * EPS);
  });

  test('is accurate for the Hilbert matrix of order 10, whose condition number is 1e13', () => {
    const commonDenominator = 232_792_560;
    const hilbert = build(10, 10, (i, j) => commonDenominator / (i + j + 1));
    expect(errorOf(solve(hilbert, multiply(hilbert, unknowns(10))), unknowns(10))).toBeLessThan(4 * EPS);
  });

  test('divides by a complex number next to overflow', () => {
    expect(solve(diag([[1e308, 1e308]]), diag([1e308]))).toEqual([[[0.5, -0.5]]]);
  });

  test('keeps right-hand sides of very different sizes, down to subnormals', () => {
    expect(solve(diag([0.3]), dense([[1e300, 1e-320]]))).toEqual(dense([[1e300 / 0.3, 1e-320 / 0.3]]));
  });

  test('gives nothing for a singular matrix, or a solution that overflows', () => {
    expect(solve(diag([1, 0]), eye(2))).toBeUndefined();
    expect(
      solve(
        build(3, 3, (i, j) => 3 * i + j + 1),
        eye(3),
      ),
    ).toBeUndefined();
    expect(solve(diag([1e-200]), diag([1e200]))).toBeUndefined();
  });
});
