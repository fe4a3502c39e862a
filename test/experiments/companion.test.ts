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

test('Wilkinson’s polynomial of degree 20 fails from the shift 0 only', () => {
  const { column, agreements } = quick('companion-wilkinson');
  expect(column('Outcome')).toEqual(Array(6).fill('converged').with(2, 'broke down'));
  expect(column('Error')[2]).toBeUndefined();
  const bounds = [1e-5, 1e-9, 1e-2, 1e-9, 1e-2];
  for (const [k, error] of column('Error').toSpliced(2, 1).entries()) expect(error).toBeLessThan(bounds[k]);
  expect(column('Error from rounding')[3]).toBeCloseTo(5e-5, 5);
  expect(agreements).toEqual(['agrees', 'agrees']);
});

test('Table 5.3 has all 40 roots, the smallest better than printed', () => {
  const { column, agreements } = quick('companion-table-5-3');
  expect(column('Outcome')).toEqual(Array(40).fill('converged'));
  expect(Math.max(...column('Error'))).toBeLessThan(1e-12);
  expect(column('Sweeps').slice(0, 2)).toEqual([11, 4]);
  expect(Math.max(...column('Sweeps').slice(2))).toBe(3);
  expect(agreements).toEqual(['agrees', 'differs', 'partly agrees']);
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
