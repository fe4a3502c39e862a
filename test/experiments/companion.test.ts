import { expect, test } from 'vitest';
import { COMPANION } from '../../src/experiments/companion/index.ts';
import { rootError } from '../../src/experiments/companion/paper.ts';

function quick(name) {
  const { tables, verdicts } = COMPANION.find(({ id }) => id === name).run({ size: 'quick', seed: 1 }, () => {});
  const column = (header) => tables[0].rows.map((row) => row[tables[0].columns.indexOf(header)]);
  return { column, agreements: verdicts.map(({ agreement }) => agreement) };
}

test('a root found twice does not hide a missing one', () => {
  expect(
    rootError(
      [
        [1, 0],
        [1, 0],
      ],
      [1, 4],
    ),
  ).toBe(0.75);
  expect(rootError([[1, 0]], [1, 4])).toBeUndefined();
});

test('Wilkinson’s polynomial of degree 20 is solved from the shift 22, and its verdict follows the run from 0', () => {
  const { column, agreements } = quick('companion-wilkinson');
  expect(column('Outcome').toSpliced(2, 1)).toEqual(Array(5).fill('converged'));
  const failed = column('Outcome')[2] !== 'converged';
  expect(column('Error')[2] === undefined).toBe(failed);
  const bounds = [1e-5, 1e-9, 1e-2, 1e-9, 1e-2];
  for (const [k, error] of column('Error').toSpliced(2, 1).entries()) expect(error).toBeLessThan(bounds[k]);
  expect(column('Error from rounding')[3]).toBeCloseTo(5e-5, 5);
  expect(agreements).toEqual([failed ? 'agrees' : 'differs', 'agrees']);
});

test('Table 5.3 has all 40 roots, the smallest better than printed', () => {
  const { column, agreements } = quick('companion-table-5-3');
  expect(column('Outcome')).toEqual(Array(40).fill('converged'));
  expect(Math.max(...column('Error'))).toBeLessThan(1e-12);
  expect(column('Sweeps')[0]).toBeLessThanOrEqual(11);
  expect(Math.max(...column('Sweeps').slice(1))).toBeLessThanOrEqual(4);
  expect(agreements.slice(0, 2)).toEqual(['agrees', 'differs']);
});

test('in Table 5.4 neither the sweeps nor the errors depend on the degree', () => {
  const { column, agreements } = quick('companion-table-5-4');
  expect(column('Outcome')).toEqual(Array(12).fill('converged'));
  for (const [first, bound] of [
    [0, 2e-2],
    [6, 1e-12],
  ]) {
    expect(new Set(column('Sweeps').slice(first, first + 6)).size).toBe(1);
    expect(Math.max(...column('Error').slice(first, first + 6))).toBeLessThan(bound);
  }
  expect(agreements).toEqual(Array(4).fill('agrees'));
});
