import { expect, test } from 'vitest';
import { componentwiseErrors } from '../../src/experiments/block-companion/componentwise-error.ts';
import { BLOCK_COMPANION } from '../../src/experiments/block-companion/index.ts';
import { errorVerdict } from '../../src/experiments/block-companion/samples.ts';
import { outcomeOf } from '../../src/experiments/shared/outcome.ts';

function quick(name, seed = 1) {
  const shares = [];
  const { run } = BLOCK_COMPANION.find(({ id }) => id === `block-companion-${name}`);
  const { tables, verdicts } = run({ size: 'quick', seed }, (share) => shares.push(share));
  expect(shares.at(-1)).toBe(1);
  for (const { columns, rows, plots = [] } of tables) {
    for (const row of rows) expect(row).toHaveLength(columns.length);
    for (const { x, y, facet = x } of plots) expect(columns).toEqual(expect.arrayContaining([x, facet, ...y]));
  }
  const named = tables.map(({ columns, rows }) =>
    rows.map((row) => Object.fromEntries(columns.map((c, k) => [c, row[k]]))),
  );
  return { rows: named[0], detail: named[1], agreements: verdicts.map(({ agreement }) => agreement) };
}

test('the componentwise error sees a change far below rounding, and needs every root', () => {
  // (z − 1 − δi)(z − 2) = z² − (3 + δi) z + 2 + 2δi
  const errors = componentwiseErrors(
    [1, -3, 2],
    [
      [1, 1e-30],
      [2, 0],
    ],
  );
  expect(errors[0] * 3e30).toBeCloseTo(1, 12);
  expect(errors[1] * 1e30).toBeCloseTo(1, 12);
  expect(componentwiseErrors([1, -3, 2], [[1, 0]])).toBeUndefined();
});

test('a failed run is named, and bears nothing out', () => {
  expect(outcomeOf({ status: 'converged' }, { status: 'stalled' })).toBe('1 of 2 did not converge');
  expect(
    errorVerdict('', [
      [undefined, 1e-14],
      [2e-13, 1e-14],
    ]).agreement,
  ).toBe('differs');
});

test('the best β is accurate, and no inaccurate answer is called converged', () => {
  const { rows, detail } = quick('balancing');
  expect([rows.length, detail.length]).toEqual([8, 24]);
  const [unscaled, best, overscaled] = detail;
  expect(new Set([unscaled, best, overscaled].map((row) => row['Givens-weight'])).size).toBe(3);
  expect(best['Givens-weight']).toBeLessThan(1e-10);
  expect(best.Outcome).toBe('converged');
  expect(overscaled.Outcome === 'broke down' || overscaled['Givens-weight'] < 1e-5).toBe(true);
  for (const row of detail) expect(row['Dense, balanced']).toBeLessThan(1e-6);
});

test('Table 2 has errors at most a hundred times those printed', () => {
  const { rows, detail, agreements } = quick('table-2');
  expect([rows.length, detail.length]).toEqual([8, 160]);
  for (const [k, row] of rows.entries()) {
    expect(row.Outcome).toBe('converged');
    expect(row.Error).toBeLessThan(100 * row['Printed error']);
    expect(agreements[k]).toBe(row.Error <= 10 * row['Printed error'] ? 'agrees' : 'differs');
  }
});

test('Table 4 has small errors, which follow the seed', () => {
  const { rows } = quick('table-4');
  expect(rows.map((row) => [row.N, row.Outcome])).toEqual([
    [25, 'converged'],
    [50, 'converged'],
  ]);
  for (const row of rows) {
    expect(row['Eigenvalue error']).toBeLessThan(1e-12);
    expect(row['Coefficient error']).toBeLessThan(1e-11);
  }
  expect(quick('table-4', 2).rows[0]['Eigenvalue error']).not.toBe(rows[0]['Eigenvalue error']);
});

test('Table 5 matches dense QR for every block size', () => {
  const { rows } = quick('table-5');
  expect(rows.map((row) => [row.p, row.Outcome])).toEqual([2, 5, 10].map((p) => [p, 'converged']));
  for (const row of rows) {
    expect(row['Eigenvalue error']).toBeGreaterThan(0);
    expect(row['Eigenvalue error']).toBeLessThan(10 * row['Printed eigenvalue error']);
    expect(row['Sweeps per eigenvalue']).toBeCloseTo(3, 0);
  }
});

test('doubling N multiplies the operations by about four', () => {
  const ratios = quick('growth').rows.flatMap((row) => row['Operations ratio'] ?? []);
  expect(ratios).toHaveLength(4);
  for (const ratio of ratios) expect(Math.abs(ratio - 4)).toBeLessThan(0.7);
});
