import { describe, expect, test } from 'vitest';
import { backwardError } from '../../../src/core/analysis/backward-error.ts';
import { type Decomposition, decompose } from '../../../src/core/run/decomposition.ts';
import { METHOD_IDS } from '../../../src/core/methods/options.ts';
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
import { Driver } from '../../../src/core/run/driver.ts';
import { unitary } from './constructed.ts';

describe('a decomposition', () => {
  test.each(METHOD_IDS)('by %s is a unitary similarity from the input to a triangle', (method) => {
    const size = 10;
    const input = product(
      unitary(size, 4),
      tabulate(size, size, (i, j) => 1 / (1 + i + 2 * j) + Number(i === j)),
    );
    const decomposition = decompose(new Driver({ kind: 'matrix', rows: toRows(input) }, { method, balance: false }));
    const { a, p, t, preparation } = decomposition;
    const bound = 20 * size * EPS;
    expect(preparation).toEqual([]);
    expect(frobeniusNorm(difference(a, input))).toBe(0);
    expect(frobeniusNorm(difference(product(adjoint(p), p), identity(size)))).toBeLessThan(bound);
    expect(frobeniusNorm(difference(product(a, p), product(p, t)))).toBeLessThan(bound * frobeniusNorm(a));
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
  const claim = (splits: number[], eigenvalues: [number, Complex][]): Decomposition => ({
    a: product(product(p, t), adjoint(p)),
    p,
    t,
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
