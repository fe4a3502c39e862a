import { expect, test } from 'vitest';
import { ratioVerdict } from '../../src/experiments/qh/comparison.ts';
import { QH } from '../../src/experiments/qh/index.ts';
import { quickRun } from './quick-run.ts';

function expectWork({ column }, fewestSweeps, mostSweeps) {
  for (const sweeps of [...column('Sweeps per eigenvalue, QR'), ...column('Sweeps per eigenvalue, QH')]) {
    expect(sweeps).toBeGreaterThan(fewestSweeps);
    expect(sweeps).toBeLessThan(mostSweeps);
  }
  const qr = column('Similarities / n², QR');
  for (const [k, qh] of column('Similarities / n², QH').entries()) expect(Math.abs(qh / qr[k] - 0.5)).toBeLessThan(0.1);
}

test('symmetric: both methods are accurate, and QH takes half the rotations', () => {
  const run = quickRun(QH, 'qh-symmetric');
  for (const method of ['QR', 'QH']) expect(run.largest(`Relative error, ${method}`)).toBeLessThan(2e-14);
  expectWork(run, 1.4, 2);
  expect(run.agreements.slice(2)).toEqual(['agrees', 'not comparable']);
  expect(quickRun(QH, 'qh-symmetric', 2).column('Relative error, QH')).not.toEqual(run.column('Relative error, QH'));
});

test('complex: both are backward stable, and the large saving of sweeps does not appear', () => {
  const run = quickRun(QH, 'qh-complex');
  for (const method of ['QR', 'QH']) {
    expect(run.largest(`Backward error, ${method}`)).toBeLessThan(1e-14);
    expect(run.largest(`Relative error, ${method}`)).toBeLessThan(1e-9);
  }
  expectWork(run, 2.3, 3.4);
  expect(run.agreements.slice(1)).toEqual(['differs', 'agrees', 'not comparable']);
});

test('ranks 1 to 4: QH takes at most half the rotations, and both are backward stable', () => {
  const run = quickRun(QH, 'qh-rank-p');
  expect(run.column('Similarities in a sweep, QH')).toEqual([23, 45, 66, 86]);
  expect(run.column('Similarities in a sweep, QR')).toEqual([46, 91, 135, 178]);
  for (const method of ['QR', 'QH']) expect(run.largest(`Backward error, ${method}`)).toBeLessThan(2e-14);
  expect(run.agreements).toEqual(['agrees', 'agrees', 'agrees', 'not comparable']);
});

test('a verdict follows its ratios', () => {
  const verdicts = [
    [0.5, 0.9],
    [0.5, 1.2],
    [1, 1.2],
  ].map((ratios) => ratioVerdict('', 'Sweeps', ratios, 1));
  expect(verdicts.map((v) => v.agreement)).toEqual(['agrees', 'partly agrees', 'differs']);
  expect(verdicts[1].measured).toContain('0.5 to 1.2; below 1 at 1 of 2');
});
