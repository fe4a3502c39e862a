import { expect, test } from 'vitest';
import type { Complex } from '../../../src/core/numeric/complex.ts';
import { fromRows, toRows } from '../../../src/core/numeric/matrix.ts';
import { realPart } from '../../../src/core/numeric/real-matrix.ts';
import { realResidualNorms } from '../../../src/core/results/real-residuals.ts';
import { schurVectors } from '../../../src/core/results/schur-vectors.ts';
import { decompose } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { conj, EPS } from '../../support/complex.ts';
import { add, build, dense, multiply, norm, qr, shifted, similar, unitarityError } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { matrix } from '../../support/samples.ts';

const SIZE = 14;
const transposed = (a) => build(a[0].length, a.length, (i, j) => a[j][i]);
const hidden = (a) => similar(a, qr(generator(1).realMatrix(SIZE)).q);

/** Seven times the pair 1 ± 2i. */
const pairs = build(SIZE, SIZE, (i, j) => (i >> 1 !== j >> 1 ? 0 : i === j ? 1 : 2 * (j - i)));
const chained = add(
  pairs,
  build(SIZE, SIZE, (i, j) => Number(j === i + 2)),
);

/** The vectors of the back-substitution itself, which `solve` would repair if they were bad. */
function unrepaired(a) {
  const decomposition = decompose(new Driver(matrix(a), { method: 'double-shift-qr', balance: false }));
  const vectors = dense(toRows(schurVectors(decomposition, false)));
  return vectors.map((x, k) => ({ x: transposed([x]), value: decomposition.eigenvalues.get(k) }));
}

test.each([
  ['a random matrix', generator(2).realMatrix(SIZE)],
  ['a repeated pair', hidden(pairs)],
  ['a defective pair', chained],
  ['a hidden defective pair', hidden(chained)],
  ['a Jordan block', build(SIZE, SIZE, (i, j) => Number(j === i + 1))],
])('real back-substitution leaves residuals of order n eps for %s', (_, a) => {
  for (const { x, value } of unrepaired(a)) {
    expect(norm(multiply(shifted(a, value), x)) / (norm(a) * norm(x))).toBeLessThan(2 * SIZE * EPS);
  }
});

test('the vectors of a normal matrix with a repeated pair are orthogonal', () => {
  const vectors = unrepaired(hidden(pairs)).map(({ x }) => x.flat());
  expect(unitarityError(transposed(vectors))).toBeLessThan(10 * SIZE * EPS);
});

test.each([1, 4, 5, 6])('real residuals at order %d are those of real, complex and conjugate vectors', (size) => {
  const random = generator(size);
  const [a, [u], [v], [w]] = Array.from({ length: 4 }, () => random.realMatrix(size));
  const z = u.map(([re], j) => [re, v[j][0]]);
  const vectors = dense([w, w, z, z.map(conj), z, u, w.map(([re]) => [0, re])]);
  const values = vectors.map((_, k): Complex => [k - 2, k % 3]);
  const lengths = realResidualNorms(realPart(fromRows(a)), values, fromRows(vectors));
  for (const [k, x] of vectors.entries()) {
    expect(lengths[k]).toBeCloseTo(norm(multiply(shifted(a, values[k]), transposed([x]))), 12);
  }
});
