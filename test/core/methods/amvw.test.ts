import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { solve, trace } from '../../../src/index.ts';
import { cis, EPS, gap, modulus, over, plus, times } from '../../support/complex.ts';
import { adjoint, build, diag, distance, multiply, norm, qr, shifted, similar } from '../../support/dense.ts';
import { distanceUpToPhases } from '../../support/explicit-steps.ts';
import { allNodes, endOfSweep, framesOfSweep, matrixOf, multiplyOut, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { cyclicShift, matrix, polynomial } from '../../support/samples.ts';
import { spectrumError } from '../../support/spectrum.ts';

const random = generator(7);
const list = (length, make) => Array.from({ length }, (_, k) => make(k));
const leading = (a, size) => build(size, size, (i, j) => a[i][j]);
const circle = (n, offset = 0) => list(n, (k) => cis((2 * Math.PI * (k + offset)) / n));
const degree8 = polynomial(1, ...list(8, random.complex));
const unitary8 = matrix(random.unitary(8));

function expectSimilarFrames(frames) {
  const matrices = frames.map(matrixOf);
  for (const [k, { by, size, sweep, move }] of frames.entries()) {
    if (sweep === 0) continue;
    const expected = by ? similar(matrices[k - 1], multiplyOut(by, size)) : matrices[k - 1];
    expect(distance(matrices[k], expected), `frame ${k}, ${move}`).toBeLessThan(100 * EPS * norm(expected));
  }
}

test.each([
  ['amvw', 1, degree8, 20],
  ['amvw', 3, degree8, 20],
  ['unitary-qr', 1, unitary8, 6],
])('a sweep of %s with %i misfits is that many explicit QR steps', (method, misfits, problem, turnovers) => {
  const options = { method, misfits, maxSweeps: 1 };
  const frames = [...trace(problem, options)];
  const { value, others = [] } = endOfSweep(frames, 1).shift;
  const a = leading(matrixOf(endOfSweep(frames, 0)), 8);
  const explicit = qr(multiply(...[value, ...others].map((shift) => shifted(a, shift)))).q;
  expect(others).toHaveLength(misfits - 1);
  expect(distanceUpToPhases(leading(similarityOf(framesOfSweep(frames, 1)), 8), explicit)).toBeLessThan(1e-11);
  expect(solve(problem, options).operations).toMatchObject({
    turnover: turnovers * misfits,
    fusion: 2 * misfits,
    similarity: 7 * misfits,
  });
  expectSimilarFrames(frames);
});

describe('amvw', () => {
  const method = 'amvw';

  test.each([1, 3])('the Rayleigh shifts of %i misfits are the last diagonal entries', (misfits) => {
    const frames = [...trace(degree8, { method, misfits, shift: 'rayleigh', maxSweeps: 2 })];
    const [a, { value, others = [] }] = [matrixOf(endOfSweep(frames, 1)), endOfSweep(frames, 2).shift];
    expect(Math.max(...[value, ...others].map((shift, k) => gap(shift, a[7 - k][7 - k])))).toBeLessThan(1e-13);
  });

  test('the Wilkinson shift is an eigenvalue of the trailing 2 × 2 block', () => {
    const frames = [...trace(degree8, { method, maxSweeps: 3 })];
    const a = shifted(matrixOf(endOfSweep(frames, 2)), endOfSweep(frames, 3).shift.value);
    expect(gap(times(a[6][6], a[7][7]), times(a[6][7], a[7][6]))).toBeLessThan(1e-13);
  });

  test('draws as many misfits as fit, and gives the same bits watched or not', () => {
    const options = { method, misfits: 16 };
    const frames = [...trace(degree8, options)];
    const misfitsIn = ({ expression }) => allNodes(expression).filter(({ id }) => id?.startsWith('misfit')).length;
    expect(Math.max(...frames.map(misfitsIn))).toBe(4);
    expect(frames.at(-1).sweep).toBe(solve(degree8, options).sweeps);
    expect(frames.filter(({ op }) => op === 'turnover')).toHaveLength(solve(degree8, options).operations.turnover);
  });

  test('chases four misfits by default only on large blocks', () => {
    const fusions = (degree) =>
      solve(polynomial(1, ...list(degree, random.complex)), { method, maxSweeps: 1 }).operations.fusion;
    expect([fusions(64), fusions(65)]).toEqual([2, 8]);
  });

  test.each([2, 7, 64, 200])('finds the roots of z^%i ± 1', (n) => {
    for (const [constant, offset] of [
      [-1, 0],
      [1, 0.5],
    ]) {
      const { eigenvalues } = solve(polynomial(1, ...list(n - 1, () => 0), constant), { method });
      expect(spectrumError(eigenvalues, circle(n, offset))).toBeLessThan(1e-13);
    }
  });

  test('a monomial needs no sweep', () => {
    const problem = polynomial(0, 3, 0, 0);
    expect(solve(problem, { method })).toMatchObject({
      status: 'converged',
      sweeps: 0,
      eigenvalues: [
        [0, 0],
        [0, 0],
      ],
    });
    expect([...trace(problem, { method })].map((frame) => norm(matrixOf(frame)))).toEqual([1, 0]);
  });

  test('frames are finite where the monic polynomial would overflow', () => {
    const problem = polynomial(1e-300, 0, 0, -1e300);
    for (const frame of trace(problem, { method })) expect(norm(matrixOf(frame))).toBeLessThan(100);
    const roots = circle(3).map((z) => times(z, [1e200, 0]));
    expect(spectrumError(solve(problem, { method }).eigenvalues, roots, { relative: true })).toBeLessThan(1e-14);
  });

  test('a split hidden in R brings a sweep without a shift', () => {
    const frames = [...trace(polynomial(1, 1, 1, 1, 1, 1e-40, 1e-80), { method, balance: false })];
    const unshifted = frames.filter(({ shift }) => shift?.fallback);
    const listed = METHODS.amvw.listings.fallback.lines.flatMap(({ moves }) => moves);
    expect(unshifted[0]).toMatchObject({ move: 'lift', shift: { value: [0, 0] } });
    expect(unshifted.filter(({ move }) => !listed.includes(move))).toEqual([]);
    expectSimilarFrames(frames);
  });

  /** |p(z)| over the norm of the coefficients, with p reversed outside the unit circle. */
  function residual(coefficients, z) {
    const [ordered, point] = modulus(z) > 1 ? [coefficients.toReversed(), over([1, 0], z)] : [coefficients, z];
    return modulus(ordered.reduce((sum, c) => plus(times(sum, point), c))) / norm([coefficients]);
  }

  test.each([
    ['sparse integer', () => random.pick([0, 0, 0, 0, 1, -1, 2])],
    ['wildly scaled', () => random.real() * 10 ** (50 * random.real())],
  ])('is backward stable in the given coefficients when they are %s', (_, coefficient) => {
    for (let trial = 0; trial < 200; trial++) {
      const [given, balance] = [[1, ...list(2 + (trial % 17), coefficient)], trial % 2 === 0];
      const { status, eigenvalues } = solve(polynomial(...given), { method, balance, misfits: 1 + (trial % 3) });
      const coefficients = given.map((x) => [x, 0]);
      expect(status, `${given}`).toBe('converged');
      expect(Math.max(...eigenvalues.map((z) => residual(coefficients, z))), `${given}`).toBeLessThan(2e-12);
    }
  });
});

describe('unitary-qr', () => {
  const method = 'unitary-qr';

  test('finds a known spectrum, repeats included, on the unit circle', () => {
    const [u, spectrum] = [random.unitary(12), [1, 1, 1, -1, -1, ...list(7, random.phase)]];
    const { eigenvalues } = solve(matrix(multiply(u, diag(spectrum), adjoint(u))), { method });
    expect(spectrumError(eigenvalues, spectrum)).toBeLessThan(1e-14);
    for (const z of eigenvalues) expect(Math.abs(modulus(z) - 1)).toBeLessThanOrEqual(2 * EPS);
  });

  test('shifts have modulus one, except a fixed one', () => {
    const shiftsOf = (shift) => [...trace(unitary8, { method, shift, maxSweeps: 3 })].flatMap((f) => f.shift ?? []);
    for (const { value } of shiftsOf('wilkinson')) expect(modulus(value)).toBeCloseTo(1, 15);
    expect(shiftsOf({ fixed: 0.5 })[0].value).toEqual([0.5, 0]);
  });

  test('the cyclic shift needs an exceptional shift', () => {
    const problem = matrix(cyclicShift(30));
    expect(spectrumError(solve(problem, { method }).eigenvalues, circle(30))).toBeLessThan(1e-14);
    expect(solve(problem, { method, safeguards: false })).toMatchObject({ status: 'stalled', sweeps: 1 });
  });

  test.each([
    [
      'long columns',
      [
        [2, 0],
        [0, 1],
      ],
    ],
    [
      'unit columns that are not quite orthogonal',
      [
        [1, 1e-10],
        [0, 1],
      ],
    ],
    [
      'entries whose squares overflow',
      [
        [1e300, 0],
        [0, 1],
      ],
    ],
  ])('refuses a matrix with %s', (_, rows) => {
    expect(() => solve(matrix(rows), { method })).toThrow(/needs a unitary matrix/);
  });
});
