import { expect, it } from 'vitest';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { parse, solve } from '../../../src/index.ts';
import { unsuitableMethodOf } from '../../../src/viewer/worker/recordings.ts';

it.each([
  [
    'tridiagonal-qr',
    '[1 2 3; 2 5 1; 3 11 9]',
    'needs a symmetric matrix, but entry (3, 2) is 11 and entry (2, 3) is 1.',
  ],
  ['semiseparable-qh', '[1 2; 2.0000001 1]', 'entry (2, 1) is 2.0000001 and entry (1, 2) is 2.'],
  ['tridiagonal-qr', '[1 2i; -2i 1]', 'needs real numbers, but entry (1, 2) is 2i.'],
  ['double-shift-qr', 'x^3 + 2i*x + 1', 'the coefficient of degree 1 is 2i.'],
  ['double-shift-qr', 'A0 = [1 2; 3i 4]; A1 = [1 0; 0 1]', 'entry (2, 1) of A0 is 3i.'],
  ['unitary-qr', '[1 3; 0 4]', 'needs a unitary matrix, but column 2 has length 5.'],
  ['unitary-qr', '[1 0 0.6; 0 1 0; 0 0 0.8]', 'columns 1 and 3 have an inner product of modulus 0.6.'],
  ['amvw', '[1 2; 3 4]', 'needs a polynomial, but this is a real 2 × 2 matrix.'],
] as const)('%s names the cause and the place when it refuses %s', (method, text, reason) => {
  expect(() => solve(parse(text), { method })).toThrow(reason);
  const unsuitable = unsuitableMethodOf(parse(text), { source: { text }, options: { method } });
  expect(unsuitable?.reason).toContain(reason);
  expect(unsuitable?.suggested).toHaveLength(3);
  for (const { id } of unsuitable?.suggested ?? []) expect(solve(parse(text), { method: id }).status).toBe('converged');
});

it.each([1, 2, 3])('the example that opens the page has the eigenvalues 1 to 6, with seed %i', (seed) => {
  const { eigenvalues } = solve(buildExample('real-spectrum', 6, seed), { method: 'qh' });
  const sorted = eigenvalues.toSorted(([a], [b]) => a - b).flat();
  expect(sorted).toEqual([1, 2, 3, 4, 5, 6].flatMap((k) => [expect.closeTo(k, 11), expect.closeTo(0, 11)]));
});
