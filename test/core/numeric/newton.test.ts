import { expect, it } from 'vitest';
import { toComplex } from '../../../src/core/numeric/complex.ts';
import { polynomialFrom } from '../../../src/core/numeric/horner.ts';
import { longHorner } from '../../../src/core/numeric/long-horner.ts';
import { settleByNewton } from '../../../src/core/numeric/newton.ts';
import { refineRoots } from '../../../src/core/numeric/refine-roots.ts';
import { withRoots } from '../../support/exact-polynomial.ts';
import { generator } from '../../support/random.ts';

const random = generator(8);
const prepared = (coefficients) => polynomialFrom(coefficients.map(toComplex));
const disturbed = (roots, size) => roots.map(([re, im]) => [re + size * im, im - size * re]);

it.each([1e-14, 1e-11, 1e-7])('rounds roots correctly from guesses off by %s, and knows their residuals', (size) => {
  const coefficients = Array.from({ length: 41 }, random.complex);
  const p = prepared(coefficients);
  const { roots } = refineRoots(coefficients, []);
  const settled = settleByNewton(p, disturbed(roots, size));
  expect(settled.map(({ root }) => root)).toEqual(roots);
  for (const { root, residual } of settled) {
    const exact = longHorner(p, root);
    const value = exact.value * 2 ** (exact.exponent - residual.exponent);
    expect(Math.abs(value - residual.value)).toBeLessThanOrEqual(residual.noise);
  }
});

it('keeps the digits of an imaginary part that is far smaller than the real one', () => {
  const [{ root }] = settleByNewton(prepared([1, 0, [-4, -4e-20]]), [[2 + 1e-11, 1e-11]]);
  expect(root[0]).toBe(2);
  expect(root[1] / 1e-20).toBeCloseTo(1, 10);
});

it('declines a double root and a poor guess', () => {
  expect(settleByNewton(prepared(withRoots([1, 1])), [[1 + 1e-8, 0]])).toBeUndefined();
  expect(settleByNewton(prepared(withRoots([1, 2])), [[5, 0]])).toBeUndefined();
});

it('does not let two good guesses at one root hide another', () => {
  const guesses = [1, 1 + 1e-14, 3].map(toComplex);
  const { roots } = refineRoots(withRoots([1, 2, 3]), guesses);
  expect(roots.toSorted()).toEqual([1, 2, 3].map(toComplex));
});
