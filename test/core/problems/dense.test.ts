import { expect, test } from 'vitest';
import { denseMatrix } from '../../../src/core/problems/dense.ts';
import { orderOf } from '../../../src/core/problems/problem.ts';
import { diag, distance, eye, norm } from '../../support/dense.ts';
import { polynomial, referenceMatrix, SAMPLES } from '../../support/samples.ts';
import { unpack } from '../../support/storage.ts';

test.each(Object.entries(SAMPLES))('the dense form of %s follows its definition', (_, problem) => {
  const expected = referenceMatrix(problem);
  expect(orderOf(problem)).toBe(expected.length);
  expect(distance(unpack(denseMatrix(problem)), expected)).toBeLessThanOrEqual(1e-15 * norm(expected));
});

test('leading zeros of a polynomial are dropped', () => {
  expect(denseMatrix(polynomial(0, [0, 0], 2, 3))).toEqual(denseMatrix(polynomial(2, 3)));
});

test('a problem with infinite eigenvalues or entries is refused', () => {
  const singular = [diag([1, 0]), eye(2)];
  const huge = [[1e200]];
  expect(() => denseMatrix({ kind: 'matrix-polynomial', coefficients: singular })).toThrow(/singular/);
  expect(() => denseMatrix(polynomial(1e-200, 1e200))).toThrow(/overflows/);
  expect(() => denseMatrix({ kind: 'unitary-plus-low-rank', unitary: { diagonal: [1] }, x: huge, y: huge })).toThrow(
    /overflows/,
  );
});
