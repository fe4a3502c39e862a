import { expect, test } from 'vitest';
import { product, tabulate, toRows } from '../../../src/core/numeric/matrix.ts';
import { seededRandom } from '../../../src/core/numeric/random.ts';
import { dense, distance, multiply } from '../../support/dense.ts';

test.each([1, 2, 5, 6])('a product of order %i is right whichever entries at the ends of rows are zero', (size) => {
  const random = seededRandom(size);
  const patterns = [() => true, (i: number, j: number) => j >= i, (i: number, j: number) => i > 1 && j === i - 1];
  for (const isFilled of patterns) {
    const a = tabulate(size, size, (i, j) => (isFilled(i, j) ? [j % 2 ? 0 : 1, random.normal()] : 0));
    const b = tabulate(size, size, random.complexNormal);
    const expected = multiply(dense(toRows(a)), dense(toRows(b)));
    expect(distance(dense(toRows(product(a, b))), expected)).toBeLessThan(1e-14);
  }
});
