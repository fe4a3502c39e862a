import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry.ts';
import { record, solve } from '../../../src/index.ts';
import { EPS } from '../../support/complex.ts';
import { adjoint, build, dense, diag, distance, multiply, norm, unitarityError } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { matrix, referenceMatrix, SAMPLES } from '../../support/samples.ts';

const columnsOf = (vectors) => build(vectors[0].length, vectors.length, (i, k) => vectors[k][i]);

function residual(a, { eigenvalues, eigenvectors }) {
  const x = columnsOf(eigenvectors);
  return distance(multiply(a, x), multiply(x, diag(eigenvalues))) / (norm(a) || 1);
}

describe.each(Object.values(METHODS))('eigenvectors under $id', (method) => {
  const taken = Object.entries(SAMPLES).filter(([, problem]) => !method.refusal(problem, {}));

  test('have length one and a small residual against the input', () => {
    for (const [name, problem] of taken) {
      const result = solve(problem, { method: method.id, vectors: true });
      for (const vector of result.eigenvectors) expect(norm(dense([vector])), name).toBeCloseTo(1, 14);
      expect(residual(referenceMatrix(problem), result), name).toBeLessThan(1e4 * EPS);
    }
  });

  test('follow `count`, and are the same in a recording', () => {
    const [[, problem]] = taken;
    const options = { method: method.id, vectors: true, count: 2 };
    const result = solve(problem, options);
    expect(result.eigenvectors).toHaveLength(2);
    expect(residual(referenceMatrix(problem), result)).toBeLessThan(1e4 * EPS);
    expect(record(problem, options).result).toEqual(result);
  });
});

const wilkinson = build(21, 21, (i, j) => (i === j ? Math.abs(10 - i) : Number(Math.abs(i - j) === 1)));
const allOnesPlusIdentity = build(12, 12, (i, j) => 1 + Number(i === j));
const u = generator(4).unitary(9);
const hermitian = multiply(multiply(u, diag([1, 1, 1, 2, 2, 2, 2, -3, -3])), adjoint(u));

test.each([
  ['W21+', wilkinson],
  ['a repeated eigenvalue', allOnesPlusIdentity],
  ['a Hermitian matrix with three eigenvalues', hermitian],
])('the vectors of %s are orthogonal under every method', (_, a) => {
  for (const { id } of Object.values(METHODS).filter((method) => !method.refusal(matrix(a), {}))) {
    const result = solve(matrix(a), { method: id, vectors: true });
    expect(residual(a, result), id).toBeLessThan(1e-12);
    expect(unitarityError(columnsOf(result.eigenvectors)), id).toBeLessThan(1e-12);
  }
});

test('a large Jordan block gives its one eigenvector without overflow', () => {
  const { eigenvectors } = solve(matrix(build(40, 40, (i, j) => Number(j === i + 1))), { vectors: true });
  for (const vector of eigenvectors) expect(vector[0]).toBeCloseTo(1, 14);
});
