import { describe, expect, test } from 'vitest';
import { restored } from '../../../src/core/methods/givens-weight/restore.ts';
import { denseTriangle } from '../../../src/core/methods/givens-weight/weight-form.ts';
import { toRows } from '../../../src/core/numeric/matrix.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import * as polynomials from '../../../src/core/problems/gallery/test-polynomials.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { solve, trace } from '../../../src/index.ts';
import { add, adjoint, build, dense, distance, multiply, norm, unitarityError } from '../../support/dense.ts';
import { matrixOf, multiplyOut } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { polynomial, referenceMatrix } from '../../support/samples.ts';
import { backwardError } from '../../support/spectrum.ts';

const method = 'givens-weight';
const negated = (a) => a.map((row) => row.map(([re, im]) => [-re, -im]));

test.each(['block-companion', 'block-companion-non-monic'])('a sweep on %s is the QR step', (example) => {
  const frames = [
    ...trace(buildExample(example, 9, 2, { rank: 3 }), { method, balance: false, shift: { fixed: 0.5 }, maxSweeps: 1 }),
  ];
  const a = matrixOf(frames.findLast(({ sweep }) => sweep === 0));
  const p = multiplyOut(
    { type: 'product', factors: frames.filter(({ sweep, by }) => sweep === 1 && by).map(({ by }) => by) },
    9,
  );
  const r = multiply(
    adjoint(p),
    add(
      a,
      build(9, 9, (i, j) => (i === j ? -0.5 : 0)),
    ),
  );
  expect(norm(build(9, 9, (i, j) => (i > j ? r[i][j] : 0)))).toBeLessThan(1e-13 * norm(r));
});

describe('the compact form', () => {
  function widest(rank, options = {}) {
    const driver = new Driver(buildExample('block-companion', 40, 1, { rank }), { method, balance: false, ...options });
    let [weights, rotations] = [0, 0];
    driver.recorder.watch(() => {
      const { r } = driver.state.triangles;
      weights = Math.max(weights, ...r.weights.map((row) => row.length / 2));
      rotations = Math.max(
        rotations,
        r.lists.reduce((total, list) => total + list.length, 0),
      );
    });
    expect(driver.finish().status).toBe('converged');
    return { weights, rotations };
  }

  test.each([1, 2, 4])('holds at most 4p weights in a row, and 4Np rotations, for p = %i', (rank) => {
    const { weights, rotations } = widest(rank);
    expect(weights).toBeLessThanOrEqual(4 * rank);
    expect(rotations).toBeLessThanOrEqual(4 * 40 * rank);
  });

  test('fills the triangle without restoration', () => {
    expect(widest(1, { restoration: 'off' }).weights).toBeGreaterThan(30);
  });

  test('is restored to unitary plus rank p by a change no larger than the damage, unless the guard objects', () => {
    const driver = new Driver(buildExample('block-companion', 8), { method, maxSweeps: 3 });
    driver.finish();
    const { r } = driver.state.triangles;
    r.diagonal[4] += 1e-3;
    expect(restored(r)).toBeUndefined();
    const mended = restored(r, 1);
    const [triangle, u, v] = [denseTriangle(mended), mended.u, mended.v].map((a) => dense(toRows(a)));
    expect(unitarityError(add(triangle, negated(multiply(u, adjoint(v)))))).toBeLessThan(1e-13);
    expect(distance(triangle, dense(toRows(denseTriangle(r))))).toBeLessThan(1e-2 * norm(triangle));
  });
});

/** max |a_i − ã_i| / |a_i| for the monic polynomial with these roots, in fixed point. */
function componentwiseError(coefficients, roots) {
  const fixed = (x) => BigInt(Math.round(x * 2 ** 400));
  let product = [[fixed(1), 0n]];
  for (const [re, im] of roots.map((root) => root.map(fixed))) {
    product = [...product, [0n, 0n]].map(([x, y], i) => {
      const [a, b] = product[i - 1] ?? [0n, 0n];
      return [x - ((re * a - im * b) >> 400n), y - ((re * b + im * a) >> 400n)];
    });
  }
  const monic = coefficients.map((x) => fixed(x / coefficients[0]));
  return Math.max(
    ...monic.map((x, i) => Math.hypot(Number(product[i][0] - x), Number(product[i][1])) / Math.abs(Number(x))),
  );
}

test.each([
  ['wilkinson', 3, 2e-11, polynomials.wilkinson],
  ['equallySpacedRoots', 0, 3e-11, polynomials.equallySpacedRoots],
  ['powersOfTwo', -2, 5e-8, polynomials.powersOfTwo],
  ['scaledWilkinson', -1, 1e-10, polynomials.scaledWilkinson],
  ['reversedWilkinson', -3, 4e-11, polynomials.reversedWilkinson],
  ['powersOfHalf', -12, 5e-8, polynomials.powersOfHalf],
  ['truncatedExponential', 3, 1e-13, polynomials.truncatedExponential],
  ['allOnes', 0, 2e-14, polynomials.allOnes],
])(
  '%s at the β = 2^%i of the paper’s Table 2 has a coefficient error of the order of %d',
  (_, scaleExponent, error, ofDegree) => {
    const coefficients = ofDegree(20);
    const { status, eigenvalues } = solve(polynomial(...coefficients), { method, scaleExponent });
    expect(status).toBe('converged');
    expect(componentwiseError(coefficients, eigenvalues)).toBeLessThan(10 * error);
  },
);

test('skipped restorations are reported', () => {
  expect(solve(polynomial(...polynomials.powersOfHalf(20)), { method, scaleExponent: -12 }).remark).toMatch(
    /restorations? .*skipped/,
  );
});

test('a singular leading coefficient is refused', () => {
  const coefficients = [
    [
      [1, 2],
      [2, 4],
    ],
    [
      [1, 0],
      [0, 1],
    ],
  ];
  expect(() => solve({ kind: 'matrix-polynomial', coefficients }, { method })).toThrow(
    /leading coefficient is singular/,
  );
});

test('sparse integer problems, many of them singular, converge', () => {
  const random = generator(7);
  for (let trial = 0; trial < 120; trial++) {
    const [degree, rank] = [1 + (trial % 5), 1 + (trial % 3)];
    const block = () => build(rank, rank, () => random.pick([0, 0, 0, 1, -1, 2]));
    const leading = build(rank, rank, (i, j) => (i === j ? 1 + (trial % 2) : Number(j > i && trial % 4 === 0)));
    const problem = { kind: 'matrix-polynomial', coefficients: [leading, ...Array.from({ length: degree }, block)] };
    const { status, eigenvalues } = solve(problem, { method });
    expect(status, JSON.stringify(problem)).toBe('converged');
    const a = referenceMatrix(problem);
    if (norm(a) > 0) expect(backwardError(a, eigenvalues), JSON.stringify(problem)).toBeLessThan(1e-12);
  }
});

test('an answer that fits only the badly scaled polynomial is not called converged', () => {
  const { status, message } = solve(buildExample('random-polynomial', 12), { method, scaleExponent: -8 });
  expect([status, typeof message]).toEqual(['breakdown', 'string']);
});
