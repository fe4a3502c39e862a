import { describe, expect, test } from 'vitest';
import { backwardError } from '../../../src/core/analysis/backward-error.ts';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { type Complex, EPS } from '../../../src/core/numeric/complex.ts';
import {
  adjoint,
  difference,
  frobeniusNorm,
  fromRows,
  identity,
  product,
  tabulate,
  toRows,
} from '../../../src/core/numeric/matrix.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { type Decomposition, decompose } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { SAMPLES } from '../../support/samples.ts';
import { unitary } from './constructed.ts';

describe('a decomposition', () => {
  const runs = Object.values(METHODS).flatMap((method) =>
    [
      'a complex matrix',
      'a real matrix',
      'a symmetric matrix',
      'a unitary matrix',
      'a real polynomial',
      'a matrix polynomial',
    ]
      .filter((name) => !method.whyUnsuitable(SAMPLES[name], {}))
      .map((name) => [method.id, name]),
  );

  test.each(runs)('by %s of %s is a unitary reduction to a triangle', (method, name) => {
    const decomposition = decompose(new Driver(SAMPLES[name], { method, balance: false }));
    const { a, p, t, left } = decomposition;
    const bound = (method === 'companion-generators' ? 1e6 : 20) * a.height * EPS;
    if (SAMPLES[name].rows) expect(frobeniusNorm(difference(a, fromRows(SAMPLES[name].rows)))).toBeLessThan(bound);
    expect(frobeniusNorm(difference(product(adjoint(p), p), identity(a.height)))).toBeLessThan(bound);
    expect(frobeniusNorm(difference(product(a, p), product(left, t)))).toBeLessThan(bound * frobeniusNorm(a));
    expect(backwardError(decomposition)).toBeLessThan(bound);
  });

  test('starts from the balanced and scaled matrix, and says so', () => {
    const rows = toRows(tabulate(4, 4, (i, j) => 1e200 * (1 + ((i * j + i) % 3)) * 1e6 ** (i - j)));
    const decomposition = decompose(new Driver({ kind: 'matrix', rows }, { method: 'hessenberg-qr' }));
    expect(decomposition.preparation).toEqual(['Balancing', 'Scaling']);
    expect(backwardError(decomposition)).toBeLessThan(100 * EPS);
  });

  test('of a run cut short vouches for the eigenvalues found', () => {
    const decomposition = decompose(new Driver(buildExample('random-complex', 8), { method: 'qh', maxSweeps: 10 }));
    expect(decomposition.eigenvalues.size).toBeGreaterThan(0);
    expect(decomposition.eigenvalues.size).toBeLessThan(8);
    expect(backwardError(decomposition)).toBeLessThan(100 * EPS);
  });
});

describe('the backward error', () => {
  const t = fromRows([
    [1, 2, 2],
    [4, 2, 1],
    [0, 3, 5],
  ]);
  const p = unitary(3, 7);
  const a = product(product(p, t), adjoint(p));
  const claim = (splits: number[], eigenvalues: [number, Complex][]): Decomposition => ({
    a,
    p,
    t,
    matrices: [a],
    triangles: [t],
    left: p,
    preparation: [],
    splits: Uint8Array.from(splits),
    eigenvalues: new Map(eigenvalues),
  });

  test('counts the lower triangle and the error in each eigenvalue', () => {
    const eigenvalues = [1, 2, 17].map((value, row): [number, Complex] => [row, [value, 0]]);
    expect(backwardError(claim([1, 1, 1], eigenvalues))).toBeCloseTo(13 / 8, 13);
  });

  test('leaves out a block that has not split', () => {
    expect(backwardError(claim([0, 1, 1], [[2, [5, 0]]]))).toBeCloseTo(3 / 8, 13);
  });
});
