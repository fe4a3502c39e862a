import { expect, test } from 'vitest';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { solve } from '../../../src/core/results/api.ts';
import { spectrumError } from '../../support/spectrum.ts';

const upTo = (count, value) => Array.from({ length: count }, (_, k) => value(k + 1));

/** Without its massless nodes, a chain of 2m − 1 has springs of ½ between the masses, and of 1 at the walls. */
const chain = (m) => upTo(m, (k) => 1 - Math.cos((k * Math.PI) / m));

function expectSpectrum(id, size, finite, infinite) {
  const result = solve(buildExample(id, size), { method: 'qz' });
  expect([result.status, result.eigenvalues.length, result.infinite ?? 0]).toEqual([
    'converged',
    finite.length,
    infinite,
  ]);
  expect(spectrumError(result.eigenvalues, finite)).toBeLessThan(1e-13);
}

test.each([1, 4, 11])('a chain with %i masses', (m) =>
  expectSpectrum(
    'massless-springs',
    2 * m - 1,
    chain(m).map((x) => [x, 0]),
    m - 1,
  ),
);

test.each([3, 7, 16])('the circuit of order %i has index two, and is otherwise a Toeplitz ladder', (n) =>
  expectSpectrum(
    'circuit',
    n,
    upTo(n - 2, (k) => [-0.25, 2 * Math.cos((k * Math.PI) / (n - 1))]),
    2,
  ),
);

test.each([2, 5])(
  'with %i masses damped, each μ gives λ² + μλ/4 + μ = 0, and each massless node −4 and infinity',
  (m) => {
    const modes = chain(m).flatMap((mu) => [1, -1].map((sign) => [-mu / 8, sign * Math.sqrt(mu - (mu / 8) ** 2)]));
    expectSpectrum('damped-quadratic', 4 * m - 2, [...modes, ...upTo(m - 1, () => [-4, 0])], m - 1);
  },
);

/** By the first row, which is exact for small whole numbers. */
const determinant = ([first, ...rest]) =>
  first ? first.reduce((sum, x, j) => sum + (-1) ** j * x * determinant(rest.map((row) => row.toSpliced(j, 1))), 0) : 1;

test('the singular pencil has a determinant of zero at more points than its order, and no common null vector', () => {
  const problem = buildExample('singular-pencil');
  const { a, b } = problem;
  expect(upTo(5, (z) => determinant(a.map((row, i) => row.map((x, j) => x - z * b[i][j]))))).toEqual([0, 0, 0, 0, 0]);
  const columns = a.map((_, j) => [...a, ...b].map((row) => row[j]));
  const gram = columns.map((u) => columns.map((v) => u.reduce((sum, x, k) => sum + x * v[k], 0)));
  expect(determinant(gram)).toBeGreaterThan(0);
  expect(solve(problem)).toMatchObject({ status: 'breakdown', singular: true, eigenvalues: [] });
});
