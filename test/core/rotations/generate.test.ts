import { describe, expect, test } from 'vitest';
import { generate } from '../../../src/core/rotations/generate.ts';
import { EPS } from '../../support/complex.ts';
import { adjoint, dense, distance, eye, multiply, unitarityError } from '../../support/dense.ts';
import { rotationIn, sineIn } from '../../support/storage.ts';

describe('generating a rotation', () => {
  test.each([1, 2 ** 470, 2 ** 600, 2 ** 1020, 2 ** -470, 2 ** -540, 2 ** -1030, 2 ** -1074])(
    'maps a vector of size %d to its length',
    (size) => {
      const g = new Float64Array(8);
      const length = generate(g, 1, size, -2 * size, 2 * size, 4 * size);
      const image = multiply(adjoint(rotationIn(g, 1)), dense([[[1, -2]], [[2, 4]]]));
      expect(distance(image, dense([[5], [0]]))).toBeLessThan(20 * EPS);
      expect(Math.abs(length / size - 5)).toBeLessThan(10 * EPS);
    },
  );

  test('stays unitary when the length itself overflows, or rounds to a subnormal', () => {
    for (const x of [Number.MAX_VALUE, Number.MIN_VALUE]) {
      const g = new Float64Array(4);
      generate(g, 0, x, x, -x, 0);
      expect(unitarityError(rotationIn(g, 0))).toBeLessThan(4 * EPS);
    }
  });

  test('keeps a tiny sine to relative accuracy', () => {
    const g = new Float64Array(4);
    generate(g, 0, 2 ** 600, 0, 0, 3 * 2 ** -400);
    expect(sineIn(g, 0)).toEqual([0, 3 * 2 ** -1000]);
  });

  test('gives the identity for the zero vector', () => {
    const g = new Float64Array(4).fill(7);
    expect(generate(g, 0, 0, 0, 0, 0)).toBe(0);
    expect(distance(rotationIn(g, 0), eye(2))).toBe(0);
  });
});
