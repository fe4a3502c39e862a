import { expect, test } from 'vitest';
import { toRows } from '../../../src/core/numeric/matrix.ts';
import { denseMatrix } from '../../../src/core/problems/dense.ts';
import { fromGenerators } from '../../../src/core/problems/generators.ts';
import { validateProblem } from '../../../src/core/problems/validate.ts';

test.each([
  ['order one', [-2], [3]],
  ['mixed signs', [1, -2, 3, -4], [5, 6, -7, 8]],
  ['zeros in u', [0, 2, 0, -3, 0, 0], [1, 2, 3, 4, 5, 6]],
  ['u = 0', [0, 0], [1, 2]],
  ['u whose length overflows', [1.5e308, -1.5e308, 1.5e308], [1e-300, 2e-300, 3e-300]],
  ['subnormal u', [5e-324, 5e-324, -1e-323], [1e300, 2e300, 3e300]],
  ['graded generators', [1e200, 1e100, 1, 1e-100], [1e-200, 1e-100, 1, 1e100]],
])('every entry is u(i) v(j) for %s', (_, u, v) => {
  const rows = toRows(denseMatrix(validateProblem(fromGenerators(u, v))));
  for (let i = 0; i < u.length; i++) {
    for (let j = 0; j <= i; j++) {
      expect(Math.abs(rows[i][j] - u[i] * v[j])).toBeLessThanOrEqual(2e-15 * Math.abs(u[i] * v[j]));
    }
  }
});

test.each([
  [[], [], /u is empty/],
  [[1], undefined, /v must be a list/],
  [[1, Number.NaN], [1, 2], /u, entry 2/],
  [[1, 1e200], [1, 1e200], /v, entry 2.*too large/],
])('refuses %j and %j', (u, v, cause) => expect(() => fromGenerators(u, v)).toThrow(cause));
