import { describe, expect, test } from 'vitest';
import { generateReflector, reflectColumns, reflectRows } from '../../../src/core/numeric/householder.ts';
import { type Complex, EPS, type Scalar, shrink, times } from '../../support/complex.ts';
import { adjoint, build, dense, distance, eye, multiply, subtract, unitarityError } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { pack, unpack } from '../../support/storage.ts';

const column = (...entries: Scalar[]) => dense(entries.map((x) => [x]));

function reflector(v: Float64Array) {
  const vector = unpack({ height: v.length / 2, width: 1, data: v });
  return subtract(eye(vector.length), multiply(vector, adjoint(vector)));
}

describe('a Householder reflector', () => {
  test.each([1, 2 ** 1000, 2 ** -1000, 2 ** -1074])('clears a column of size %d, and spares the rows above', (size) => {
    for (const x of [column(9, [1, 2], -2, [0, 4]), column(9, 0, 3, 4)]) {
      const v = new Float64Array(8);
      const head = generateReflector(v, pack(build(4, 1, (i) => times(x[i][0], [size, 0]))), 1, 0) as Complex;
      const image = multiply(reflector(v), x);
      expect(unitarityError(reflector(v))).toBeLessThan(10 * EPS);
      expect(distance(image, column(9, image[1][0], 0, 0))).toBeLessThan(20 * EPS);
      // A subnormal head is rounded to a whole multiple of the size.
      expect(distance([image[1]], column(shrink(head, size)))).toBeLessThan(20 * EPS + 5e-324 / size);
    }
  });

  test('is not made when there is nothing to clear', () => {
    expect(generateReflector(new Float64Array(6), pack(column(1, 2, 0)), 1, 0)).toBeUndefined();
  });

  test('acts on rows and on columns as its matrix does', () => {
    const a = generator(4).matrix(4);
    const [v, left, right] = [new Float64Array(8), pack(a), pack(a)];
    generateReflector(v, left, 1, 0);
    reflectRows(left, v, 1, 0);
    reflectColumns(right, v, 1);
    expect(distance(unpack(left), multiply(reflector(v), a))).toBeLessThan(20 * EPS);
    expect(distance(unpack(right), multiply(a, reflector(v)))).toBeLessThan(20 * EPS);
  });
});
