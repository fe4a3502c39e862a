import { describe, expect, it } from 'vitest';
import { backwardError } from '../../../src/core/analysis/backward-error.ts';
import { fromRows } from '../../../src/core/numeric/matrix.ts';
import { refineRoots } from '../../../src/core/numeric/refine-roots.ts';
import { record, solve } from '../../../src/core/results/api.ts';
import { residuals } from '../../../src/core/results/matrix-vectors.ts';
import { decompose } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { finishAndRefine } from '../../../src/core/run/refinement.ts';
import { cis } from '../../support/complex.ts';
import { withRoots } from '../../support/exact-polynomial.ts';
import { generator } from '../../support/random.ts';
import { spectrumError } from '../../support/spectrum.ts';

const list = (length, entry) => Array.from({ length }, (_, k) => entry(k));
const polynomial = (coefficients) => ({ kind: 'polynomial', coefficients });
const matrix = (rows) => ({ kind: 'matrix', rows });
const sorted = (roots) => roots.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
const real = (values) => sorted(values.map((x) => [x, 0]));
const random = generator(5);

describe('the choice', () => {
  it.each([
    ['semiseparable-qh', /semiseparable/, { kind: 'semiseparable', c: [0.6], s: [0.8], v: [1, 2] }],
    [
      'tridiagonal-qr',
      /symmetric/,
      matrix([
        [2, 1],
        [1, 3],
      ]),
    ],
    ['unitary-qr', /unitary/, matrix(random.unitary(4))],
    ['amvw', /polynomial/, polynomial([1, 2, 3])],
    ['lfr', /block companion/, { kind: 'matrix-polynomial', coefficients: list(3, () => random.matrix(2)) }],
    [
      'lfr',
      /plus rank/,
      { kind: 'unitary-plus-low-rank', unitary: { diagonal: [1, -1] }, x: [[1], [2]], y: [[3], [1]] },
    ],
    [
      'double-shift-qr',
      /dense real/,
      matrix([
        [1e20, 0, 0],
        [0, 0, 1],
        [0, -1, 0],
      ]),
    ],
    ['hessenberg-qr', /dense complex/, matrix(random.matrix(3))],
  ])('is %s, because of %s', (method, reason, problem) => {
    expect(solve(problem)).toMatchObject({ method, status: 'converged', reason: expect.stringMatching(reason) });
  });

  it('falls back when the best method refuses the options', () => {
    const { method, reason } = solve(
      matrix([
        [2, 1],
        [1, 3],
      ]),
      { shift: { fixed: [1, 1] }, maxSweeps: 1 },
    );
    expect(method).not.toBe('tridiagonal-qr');
    expect(reason).toMatch(/tridiagonal-qr.*no complex shift/);
  });

  it('knows all four companion forms, and gives the eigenvectors of the one given', () => {
    const roots = [0, 2 ** -10, -1, 3, 1024];
    const p = withRoots(roots);
    const top = list(5, (i) => list(5, (j) => (i === 0 ? -p[j + 1] : Number(j === i - 1))));
    const left = top.map((row, i) => row.map((_, j) => top[j][i]));
    for (const rows of [top, left].flatMap((a) => [a, a.map((row) => row.toReversed()).reverse()])) {
      const { eigenvalues, eigenvectors, refined } = solve(matrix(rows), { vectors: true });
      expect([refined, sorted(eigenvalues)]).toEqual([true, real(roots)]);
      expect(Math.max(...residuals(fromRows(rows), eigenvalues, fromRows(eigenvectors)))).toBeLessThan(1e-15);
    }
  });
});

describe('the refinement', () => {
  it.each([
    ['Wilkinson 15', list(15, (k) => k + 1)],
    ['multiple and zero roots', [0, 0, 1, 1, 1, 1, 1, -2, -2, 3, 3, 3]],
    ['a twentyfold root', list(20, () => 1)],
    ['graded roots', [2 ** -400, 2 ** -200, -1, 2 ** 200, 2 ** 400]],
  ])('is exact for %s, with or without a start', (_, roots) => {
    expect(sorted(solve(polynomial(withRoots(roots))).eigenvalues)).toEqual(real(roots));
    for (const guesses of [[], roots.map(() => [1, 0])]) {
      expect(sorted(refineRoots(withRoots(roots), guesses).roots)).toEqual(real(roots));
    }
  });

  it.each([
    [
      [1e-300, 0, 1e300],
      [
        [0, 1e300],
        [0, -1e300],
      ],
    ],
    [
      [1e300, 0, -1e-300],
      [1e-300, -1e-300],
    ],
    [
      [1, -1e300, 1],
      [1e300, 1e-300],
    ],
    [
      [5e-324, -1.5e-323, 1e-323],
      [1, 2],
    ],
    [[1e308, 0, 0, -1e308], list(3, (k) => cis((2 * Math.PI * k) / 3))],
  ])('copes with the scales of %j', (coefficients, roots) => {
    const { status, eigenvalues } = solve(polynomial(coefficients));
    expect(status).toBe('converged');
    expect(spectrumError(eigenvalues, roots, { relative: true })).toBeLessThan(1e-15);
  });

  it('does not call a root beyond the range of doubles converged', () => {
    expect(solve(polynomial([1e-300, 1e300, 1])).status).toBe('breakdown');
  });

  it('gives exact conjugate pairs, the same in record, and leaves a named method alone', () => {
    const problem = polynomial(list(41, random.real));
    const result = solve(problem);
    expect(sorted(result.eigenvalues.map(([re, im]) => [re, 0 - im]))).toEqual(sorted(result.eigenvalues));
    expect(record(problem).result).toEqual(result);
    const named = solve(problem, { method: result.method });
    expect([named.refined, named.reason]).toEqual([undefined, undefined]);
    expect(named.eigenvalues).not.toEqual(result.eigenvalues);
  });

  it.each([12, 300])('honours count and maxSweeps at degree %i', (degree) => {
    const problem = polynomial([1, ...list(degree - 1, () => 0), -1]);
    const { eigenvalues, refined } = solve(problem, { count: 3 });
    expect([refined, new Set(eigenvalues.map(String)).size]).toEqual([true, 3]);
    for (const [re, im] of eigenvalues) {
      expect(Math.hypot(re, im)).toBeCloseTo(1, 15);
      expect(Math.sin((degree * Math.atan2(im, re)) / 2)).toBeCloseTo(0, 12);
    }
    const stopped = solve(problem, { maxSweeps: 2 });
    expect([stopped.status, stopped.sweeps, stopped.refined]).toEqual(['stalled', 2, undefined]);
  });

  it('finds the roots that a stalled method left, and says which', () => {
    const driver = new Driver(polynomial(withRoots([0, 1, 2, 3])));
    Object.assign(driver, { method: { ...driver.method, sweep() {} } });
    const { result, rows, rescuedRows } = finishAndRefine(driver);
    expect([result.status, result.message, sorted(result.eigenvalues)]).toEqual([
      'converged',
      undefined,
      real([0, 1, 2, 3]),
    ]);
    expect([rows, rescuedRows.toSorted()]).toEqual([
      [0, 1, 2, 3],
      [0, 1, 2],
    ]);
  });
});

it.each(['amvw', 'lfr'])('the Schur error of %s is small with zero roots, and sees a wrong eigenvalue', (method) => {
  const decomposition = decompose(new Driver(polynomial([...list(9, random.complex), 0, 0]), { method }));
  expect(backwardError(decomposition)).toBeLessThan(1e-14);
  decomposition.eigenvalues.get(0)[0] += 1e-3;
  expect(backwardError(decomposition)).toBeGreaterThan(1e-6);
});

describe('a matrix that is triangular in another order', () => {
  const lower = (n, entry) => list(n, (i) => list(n, (j) => (j <= i ? entry(i, j) : 0)));
  const shuffled = (rows) => {
    const order = list(rows.length, (k) => (3 * k + 1) % rows.length);
    return order.map((i) => order.map((j) => rows[i][j]));
  };
  const decay = lower(40, (i, j) => (i === j ? -(j + 1) : i === j + 1 ? j + 1 : 0));

  it.each([
    ['a chain of decays', decay],
    ['the same, shuffled', shuffled(decay)],
    ['ones', lower(10, () => 1)],
    ['complex and tiny', shuffled(lower(20, (i, j) => [1e-200 * random.real(), i === j ? 0 : 1e-199]))],
  ])('has exactly its diagonal as eigenvalues: %s', (_, rows) => {
    const result = solve(matrix(rows), { vectors: true });
    expect(sorted(result.eigenvalues)).toEqual(real(rows.map((row, i) => [row[i]].flat()[0])));
    expect(result).toMatchObject({ status: 'converged', refined: true });
    expect(Math.max(...residuals(fromRows(rows), result.eigenvalues, fromRows(result.eigenvectors)))).toBeLessThan(
      1e-14,
    );
    expect(record(matrix(rows)).result.eigenvalues).toEqual(result.eigenvalues);
  });

  it('keeps the independent vectors of a repeated eigenvalue', () => {
    const { eigenvalues, eigenvectors } = solve(
      matrix([
        [1, 0, 0],
        [0, 1, 0],
        [1, 1, 2],
      ]),
      { vectors: true },
    );
    const [x, y] = eigenvectors.filter((_, k) => eigenvalues[k][0] === 1);
    expect(Math.abs(x[0] * y[1] - x[1] * y[0])).toBeCloseTo(0.5, 14);
  });

  it('is left as it ended by a named method, by a run that stops early, and once a cycle is closed', () => {
    expect(solve(matrix(decay), { method: 'double-shift-qr' }).refined).toBeUndefined();
    expect(solve(matrix(decay), { maxSweeps: 1 }).refined).toBeUndefined();
    expect(solve(matrix(decay.with(0, decay[0].with(39, 1)))).refined).toBeUndefined();
  });
});
