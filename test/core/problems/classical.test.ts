import { expect, test } from 'vitest';
import { buildExample, findExample } from '../../../src/core/problems/gallery/index.ts';
import { record } from '../../../src/index.ts';

const run = (id, change = {}) => record(buildExample(id), { ...findExample(id).options, ...change });
const realParts = (id) =>
  run(id)
    .result.eigenvalues.map(([re]) => re)
    .sort((a, b) => a - b);
const near = (values) => values.map((x) => expect.closeTo(x, 12));

test('the classical matrices have the eigenvalues that their notes give', () => {
  expect(realParts('second-difference')).toEqual(
    near([1, 2, 3, 4, 5, 6, 7].map((k) => 2 - 2 * Math.cos((k * Math.PI) / 8))),
  );
  expect(realParts('clement')).toEqual(near([-5, -3, -1, 1, 3, 5]));
  for (const [re, im] of run('perturbed-jordan').result.eigenvalues)
    expect(Math.hypot(re - 1, im)).toBeCloseTo(0.01, 5);
});

test.each(['lehmer', 'kac-murdock-szego'])('%s needs no reduction', (id) => {
  const { frame, sweeps } = run(id);
  expect(Array.from({ length: sweeps[0].frames.first }, (_, k) => frame(k).op)).not.toContain('similarity');
});

test('the Rayleigh shift stalls on a zero diagonal, until exceptional shifts are allowed', () => {
  expect([{}, { safeguards: true }].map((change) => run('rayleigh-stall', change).result.status)).toEqual([
    'stalled',
    'converged',
  ]);
});
