import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { fromRows, toRows } from '../../../src/core/numeric/matrix.ts';
import { judgeVectors } from '../../../src/core/results/eigenvectors.ts';
import { repairMatrixVectors } from '../../../src/core/results/matrix-vectors.ts';
import { parse, record, solve } from '../../../src/index.ts';
import { EPS, modulus, times } from '../../support/complex.ts';
import {
  add,
  adjoint,
  build,
  dense,
  diag,
  distance,
  mapEntries,
  multiply,
  norm,
  unitarityError,
} from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { matrix, referenceMatrix, SAMPLES } from '../../support/samples.ts';

const columnsOf = (vectors) => build(vectors[0].length, vectors.length, (i, k) => vectors[k][i]);

function residual(a, { eigenvalues, eigenvectors }) {
  const x = columnsOf(eigenvectors);
  return distance(multiply(a, x), multiply(x, diag(eigenvalues))) / (norm(a) || 1);
}

describe.each(Object.values(METHODS))('eigenvectors under $id', (method) => {
  const taken = Object.entries(SAMPLES).filter(([, problem]) => !method.whyUnsuitable(problem, {}));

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
  for (const { id } of Object.values(METHODS).filter((method) => !method.whyUnsuitable(matrix(a), {}))) {
    const result = solve(matrix(a), { method: id, vectors: true });
    expect(residual(a, result), id).toBeLessThan(1e-12);
    expect(unitarityError(columnsOf(result.eigenvectors)), id).toBeLessThan(1e-12);
  }
});

test('a large Jordan block gives its one eigenvector without overflow', () => {
  const { eigenvectors } = solve(matrix(build(40, 40, (i, j) => Number(j === i + 1))), { vectors: true });
  for (const vector of eigenvectors) expect(vector[0]).toBeCloseTo(1, 14);
});

const gradedRows = (n, ratio, seed) => mapEntries(generator(seed).realMatrix(n), (x, i) => times(x, [ratio ** i, 0]));

test.each([
  [2, 1e-40],
  [3, 1e-16],
  [8, 1e-6],
  [8, 1e6],
  [24, 0.01],
])('residuals are small in a matrix of order %d whose rows are graded by %d', (n, ratio) => {
  const a = gradedRows(n, ratio, n);
  for (const method of ['auto', 'qh', 'qr-wedge', 'qr-vee', 'hessenberg-qr', 'explicit-qr']) {
    expect(residual(a, solve(matrix(a), { method, vectors: true })), method).toBeLessThan(2e-13);
  }
});

test('the vector of a tiny eigenvalue is right after strong balancing', () => {
  const { eigenvalues, eigenvectors } = solve(parse('[1 2; 3e-40 4e-40]'), { vectors: true });
  const vector = eigenvectors[eigenvalues.findIndex((value) => modulus(value) < 0.5)];
  expect(vector).toEqual([2, -1].map((x) => expect.closeTo(x / Math.sqrt(5), 14)));
});

test.each([
  ['a zero last coefficient', ['[1 0; 0 1]', '[1 2; 3 4]', '[0 0; 0 0]']],
  ['a singular last coefficient', ['[2 1; 0 1]', '[0 0; 0 0]', '[1 1; 1 1]']],
  ['coefficients of very different sizes', ['[1 2; 0 1]', '[1e6 2e6; -3e6 1e6]', '[1e-6 0; 2e-6 3e-6]']],
  ['one huge coefficient', ['[-1e-15 -2e-15; 0 2e-15]', '[-2e27 2e27; 0 0]', '[0 2; 0 0]']],
  ['diagonal coefficients', ['[1 0; 0 1]', '[0 0; 0 -1]', '[0 0; 0 0]', '[0 0; 0 0]']],
])('every block of a vector solves a matrix polynomial with %s', (_, texts) => {
  const problem = { kind: 'matrix-polynomial', coefficients: texts.map((text) => parse(text).rows) };
  const blocks = problem.coefficients.map(dense);
  for (const method of ['auto', 'lfr', 'givens-weight', 'qh', 'hessenberg-qr']) {
    const { eigenvalues, eigenvectors } = solve(problem, { method, vectors: true });
    for (const [k, root] of eigenvalues.entries()) {
      const value = blocks.reduce((sum, block) => add(multiply(sum, diag([root, root])), block));
      const v = columnsOf([modulus(root) > 1 ? eigenvectors[k].slice(0, 2) : eigenvectors[k].slice(-2)]);
      const size = Math.max(...blocks.map(norm)) * Math.max(1, modulus(root)) ** (blocks.length - 1);
      expect(norm(multiply(value, v)) / norm(v) / size, method).toBeLessThan(1e-10);
    }
  }
});

test('lost vectors are found again, and those of a double eigenvalue are independent', () => {
  const a = multiply(u, diag([1, 1, 2, 3, 4, 5, 6, 7, 8]), adjoint(u));
  const eigenvalues = dense([[1, 1]])[0];
  const lost = fromRows(build(2, 9, () => Number.NaN));
  const eigenvectors = toRows(repairMatrixVectors(fromRows(a), eigenvalues, lost, 1e-13).vectors);
  expect(residual(a, { eigenvalues, eigenvectors })).toBeLessThan(1e-14);
  expect(unitarityError(columnsOf(eigenvectors))).toBeLessThan(1.4);
});

test.each([
  [1e-12, 'converged', undefined],
  [1e-7, 'converged', 'eigenvalue 2 has a relative residual of 4.5e−8'],
  [0.1, 'breakdown', 'eigenvalue 2 has a relative residual of 0.045'],
])('a residual that cannot be repaired, because an eigenvalue is off by %d, is told', (offset, status, words) => {
  const eigenvalues = dense([[1, 2 + offset]])[0];
  const checked = repairMatrixVectors(fromRows(diag([1, 2])), eigenvalues, fromRows(diag([1, 1])), 1e-13);
  const result = judgeVectors({ ...solve(matrix(diag([1, 2]))), eigenvalues }, checked);
  expect(result.status).toBe(status);
  expect('eigenvectors' in result).toBe(status === 'converged');
  expect(result.message ?? result.remark).toEqual(words && expect.stringContaining(words));
});
