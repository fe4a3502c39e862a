import { expect, test } from 'vitest';
import { exactEigenvalues } from '../../src/experiments/semiseparable/exact-bisection.ts';
import { SEMISEPARABLE } from '../../src/experiments/semiseparable/index.ts';
import { solveFully, withEigenvalues } from '../../src/experiments/semiseparable/spectra.ts';
import { quickRun } from './quick-run.ts';

const run = (name) => quickRun(SEMISEPARABLE, `semiseparable-${name}`);
const total = (values) => values.reduce((sum, x) => sum + x);

test('exact bisection finds the eigenvalues of tridiag(−1, 2, −1)', () => {
  const found = exactEigenvalues([
    [2, -1, 0],
    [-1, 2, -1],
    [0, -1, 2],
  ]);
  for (const [k, value] of [2 + Math.SQRT2, 2, 2 - Math.SQRT2].entries()) expect(found[k]).toBeCloseTo(value, 14);
});

test('a run that stops early yields no figures', () => {
  expect(() => solveFully(withEigenvalues([4, 3, 2, 1], 1), { maxSweeps: 1 })).toThrow(/did not converge/);
});

test('glued blocks: all methods are accurate, and their sweeps are within a tenth of each other', () => {
  const { column, largest, agreements } = run('glued-blocks');
  const tridiagonal = column('Sweeps, tridiagonal QR');
  for (const method of ['tridiagonal QR', 'semiseparable QR', 'semiseparable QH']) {
    expect(largest(`Error, ${method}`)).toBeLessThan(1e-13);
    for (const [k, sweeps] of column(`Sweeps, ${method}`).entries())
      expect(Math.abs(sweeps / tridiagonal[k] - 1)).toBeLessThan(0.1);
  }
  expect(tridiagonal.at(-1)).toBeLessThan(0.7 * tridiagonal[0]);
  expect(agreements[1]).toBe('differs');
});

test('devil’s stairs: both diagonals keep the trace, and only the semiseparable one shows the stairs', () => {
  const { column, agreements } = run('devils-stairs');
  for (const form of ['Semiseparable form', 'Tridiagonal form'])
    expect(total(column(form))).toBeCloseTo(total(column('Eigenvalue')), 12);
  const [semiseparable, tridiagonal] = column('As they stand');
  expect(semiseparable).toBeGreaterThanOrEqual(55);
  expect(tridiagonal).toBeLessThan(30);
  expect(agreements).toEqual(['agrees']);
});

test('graded matrices: the reference and our values match the six printed digits', () => {
  const { column, largest, agreements } = run('graded');
  for (const header of ['Exact', 'Semiseparable QR']) {
    for (const [k, printed] of column('Printed, semiseparable QR').entries())
      expect(Math.abs(column(header)[k] / printed - 1)).toBeLessThan(1e-6);
  }
  expect(largest('Error, semiseparable QH')).toBeLessThan(1e-8);
  expect(agreements).toEqual(['agrees', 'differs']);
});

test('aggressive deflation saves sweeps at no loss on equally spaced eigenvalues, and keeps half the digits of clusters', () => {
  const { column, largest } = run('deflation');
  for (const criterion of ['normal', 'aggressive']) {
    expect(largest(`Eigenvalue error, ${criterion}`)).toBeLessThan(3e-14);
    expect(largest(`Residual, ${criterion}`)).toBeLessThan(3e-14);
  }
  expect(total(column('Sweeps per eigenvalue, aggressive'))).toBeLessThan(
    0.9 * total(column('Sweeps per eigenvalue, normal')),
  );
  expect(largest('Eigenvalue error, aggressive', 1)).toBeLessThan(1e-6);
  expect(largest('Eigenvalue error, normal', 1)).toBeLessThan(3e-14);
});
