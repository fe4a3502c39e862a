import { describe, expect, test } from 'vitest';
import { givenForm } from '../../../src/core/methods/semiseparable/form.ts';
import { createSystem } from '../../../src/core/methods/semiseparable/shifted-system.ts';
import { solveShifted } from '../../../src/core/methods/semiseparable/solve-shifted.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import type { MatrixNode } from '../../../src/core/trace/expression.ts';
import { viewOf } from '../../../src/core/trace/matrix-node.ts';
import { Recorder } from '../../../src/core/trace/recorder.ts';
import { type Frame, factorize, type Options, type Problem, solve, trace } from '../../../src/index.ts';
import { complex, EPS } from '../../support/complex.ts';
import {
  adjoint,
  build,
  type Dense,
  dense,
  diag,
  distance,
  hessenbergLikeError,
  multiply,
  norm,
  qr,
  shifted,
  similar,
  unitarityError,
} from '../../support/dense.ts';
import { distanceUpToPhases, explicitQh, explicitQr } from '../../support/explicit-steps.ts';
import { allNodes, endOfSweep, framesOfSweep, matrixOf, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix } from '../../support/samples.ts';
import { backwardError, spectrumError } from '../../support/spectrum.ts';

type Compact = { c: number[]; s: number[]; v: number[] };

const fromFormula = ({ c, s, v }: Compact): Dense =>
  build(v.length, v.length, (row, column) => {
    const [i, j] = [Math.max(row, column), Math.min(row, column)];
    return s.slice(j, i).reduce((product, sine) => product * sine, (c[i] ?? 1) * v[j]);
  });

function randomForm(size: number, seed: number) {
  const random = generator(seed);
  const angles = Array.from({ length: size - 1 }, () => random.pick([-1, 1]) * (1 + 0.3 * random.real()));
  const v = Array.from({ length: size }, () => random.pick([-1, 1]) * (1 + random.uniform()));
  return { kind: 'semiseparable' as const, c: angles.map(Math.cos), s: angles.map(Math.sin), v };
}

const drawn = ({ expression }: Frame) => allNodes(expression).find(({ id }) => id === 'matrix') as MatrixNode;
const stored = (frame: Frame) =>
  Object.fromEntries((drawn(frame).strips ?? []).map(({ name, values }) => [name, values])) as Compact;
const rowsOf = (problem: Problem) =>
  problem.kind === 'matrix' ? dense(problem.rows) : fromFormula(problem as Compact);
const ascending = (problem: Problem, options: Options) =>
  solve(problem, options)
    .eigenvalues.map(([re]) => re)
    .sort((a, b) => a - b);

describe.each(['semiseparable-qr', 'semiseparable-qh'] as const)('%s', (method) => {
  test.each([2, 3, 5, 8])('a sweep of order %i is the explicit step', (size) => {
    for (const shift of [0.7, -2.5]) {
      const form = randomForm(size, size);
      const a = fromFormula(form);
      const frames = framesOfSweep([...trace(form, { method, shift: { fixed: shift }, maxSweeps: 1 })], 1);
      const isQr = method === 'semiseparable-qr';
      const q = isQr ? explicitQr(a, shift) : explicitQh(a, shift, Array(size).fill(0));
      expect(distanceUpToPhases(similarityOf(frames), q)).toBeLessThan(1e-12);
      expect(frames.filter(({ by }) => by)).toHaveLength((isQr ? 2 : 1) * (size - 1));
    }
  });

  test.each(['random-symmetric', 'random-semiseparable'])('on %s, c, s and v give Pᵀ A P after each sweep', (id) => {
    const problem = buildExample(id, 7);
    const [a, frames] = [rowsOf(problem), [...trace(problem, { method })]];
    for (let sweep = 0; sweep <= (frames.at(-1) as Frame).sweep; sweep++) {
      const end = endOfSweep(frames, sweep);
      const expected = similar(a, similarityOf(frames.slice(0, end.index + 1)));
      expect(distance(fromFormula(stored(end)), expected)).toBeLessThan(100 * EPS * norm(a));
      expect(distance(matrixOf(end), expected)).toBeLessThan(100 * EPS * norm(a));
    }
  });

  test('single entries equal the whole picture, and what is outlined has rank one', () => {
    for (const frame of trace(buildExample('random-symmetric', 6), { method, maxSweeps: 2 })) {
      const node = drawn(frame);
      const a = dense(node.rows);
      expect(distance(build(6, 6, viewOf(node).entry), a)).toBe(0);
      for (const { rows, shape, label } of node.regions ?? []) {
        if (shape !== 'lower' || !label) continue;
        const part = a.slice(rows.first, rows.last + 1).map((row) => row.slice(rows.first, rows.last + 1));
        expect(hessenbergLikeError(part)).toBeLessThan(1e-13);
      }
    }
  });

  test('meets the closed form for min(i, j), and takes the dense matrix without a reduction', () => {
    const size = 150;
    const exact = Array.from(
      { length: size },
      (_, k) => 0.25 / Math.sin(((2 * k + 1) * Math.PI) / (4 * size + 2)) ** 2,
    );
    for (const id of ['min-ij', 'min-ij-compact']) {
      const problem = buildExample(id, size);
      expect(spectrumError(solve(problem, { method }).eigenvalues, exact)).toBeLessThan(1e-14 * exact[0]);
      expect([...trace(problem, { method, maxSweeps: 0 })].filter(({ by }) => by)).toHaveLength(0);
    }
  });

  test.each([
    ['graded', [54 / 55, 9.9e19, 1e40]],
    ['graded-near-singular', [1.49999975e-6, 1.999999e14, 1e40]],
  ])('finds every eigenvalue of the %s matrix to six digits', (id, exact) => {
    ascending(buildExample(id), { method }).forEach((value, k) => {
      expect(Math.abs(value / exact[k] - 1)).toBeLessThan(1e-7);
    });
  });

  test.each([1, 1e-300, 1e300])('takes rotations of three digits as they stand, at scale %d', (scale) => {
    const { c, s, v } = randomForm(6, 1);
    const rounded = (values: number[]) => values.map((x) => Number(x.toFixed(3)));
    const form = { c: rounded(c), s: rounded(s), v };
    const values = ascending({ ...form, kind: 'semiseparable', v: v.map((x) => x * scale) }, { method });
    expect(
      backwardError(
        fromFormula(form),
        values.map((x) => complex(x / scale)),
      ),
    ).toBeLessThan(50 * EPS);
  });

  test('aggressive deflation saves sweeps on well separated eigenvalues', () => {
    const problem = buildExample('equally-spaced');
    const [normal, aggressive] = [solve(problem, { method }), solve(problem, { method, deflation: 'aggressive' })];
    expect(aggressive.sweeps).toBeLessThan(normal.sweeps);
    expect(spectrumError(aggressive.eigenvalues, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10])).toBeLessThan(1e-12);
  });

  test.each<[string, Problem]>([
    ['W21+', buildExample('wilkinson-plus')],
    ['repeated eigenvalues', buildExample('repeated-eigenvalues', 30)],
    ['glued blocks', buildExample('glued-blocks', 32)],
    ['the zero matrix', matrix(diag([0, 0, 0, 0]))],
    ['the identity', matrix(diag([1, 1, 1, 1]))],
    ['rank one', matrix(build(12, 12, () => 1))],
    ['a star with a triple zero', matrix(build(5, 5, (i, j) => Number(Math.max(i, j) === 4 && Math.min(i, j) < 3)))],
    [
      'a nearly diagonal matrix',
      matrix([
        [0, 1e-300, 1e-170, 1e-300],
        [1e-300, 1e10, 0, 0],
        [1e-170, 0, 1e10, 1e-170],
        [1e-300, 0, 1e-170, 1e-170],
      ]),
    ],
    ['a compact form', randomForm(12, 2)],
  ])('gives orthonormal eigenvectors of %s', (_, problem) => {
    const { eigenvalues, eigenvectors = [] } = solve(problem, { method, vectors: true });
    const [a, x] = [rowsOf(problem), adjoint(dense(eigenvectors))];
    expect(distance(multiply(a, x), multiply(x, diag(eigenvalues)))).toBeLessThanOrEqual(1e-13 * norm(a));
    expect(unitarityError(x)).toBeLessThan(1e-12);
  });

  test('small degenerate forms converge, with orthonormal eigenvectors', () => {
    const random = generator(5);
    for (let trial = 0; trial < 200; trial++) {
      const size = 2 + (trial % 5);
      const pairs = Array.from({ length: size - 1 }, () =>
        random.pick([
          [0, 1],
          [0, -1],
          [-1, 0],
          [0.6, 0.8],
          [1, 1e-9],
          [1e-170, 1],
        ]),
      );
      const form = {
        c: pairs.map(([c]) => c),
        s: pairs.map(([, s]) => s),
        v: Array.from({ length: size }, () => random.pick([0, 1, -1, 2])),
      };
      const shift = trial % 2 ? 'rayleigh' : 'wilkinson';
      const {
        status,
        eigenvalues,
        eigenvectors = [],
      } = solve({ kind: 'semiseparable', ...form }, { method, shift, vectors: true });
      const [a, x] = [fromFormula(form), adjoint(dense(eigenvectors))];
      expect(status).toBe('converged');
      expect(distance(multiply(a, x), multiply(x, diag(eigenvalues)))).toBeLessThanOrEqual(
        1e-13 * Math.max(1, norm(a)),
      );
      expect(unitarityError(x)).toBeLessThan(1e-12);
    }
  });
});

test('in a QH sweep the matrix is semiseparable but for the shift, one row lower each time', () => {
  const frames = [...trace(randomForm(6, 3), { method: 'semiseparable-qh', shift: { fixed: 0.7 }, maxSweeps: 1 })];
  const slides = frames.filter(({ op }) => op === 'bulge');
  expect(slides).toHaveLength(5);
  slides.forEach((frame, k) => {
    const d = allNodes(frame.expression).find(({ type }) => type === 'diagonal');
    expect(d).toMatchObject({ entries: [0, 1, 2, 3, 4, 5].map((row) => (row === k + 1 ? 0.7 : 0)) });
    expect(hessenbergLikeError(dense(drawn(frame).rows))).toBeLessThan(1e-14);
  });
});

test('QH with shift 0 gives way to QR, or says why it cannot move', () => {
  const exchange = matrix([
    [0, 1],
    [1, 0],
  ]);
  const options = { method: 'semiseparable-qh', shift: 'rayleigh' } as const;
  expect(endOfSweep([...trace(exchange, options)], 1).shift?.fallback).toMatch(/QR sweep/);
  expect(spectrumError(solve(exchange, options).eigenvalues, [-1, 1])).toBeLessThan(4 * EPS);
  expect(solve(exchange, { ...options, safeguards: false })).toMatchObject({
    status: 'stalled',
    sweeps: 1,
    message: expect.stringMatching(/shift 0/),
  });
});

test('each leading block of the reduction has the Ritz values of the Krylov space of the first unit vector', () => {
  const problem = buildExample('random-symmetric', 6);
  const a = rowsOf(problem);
  const powers = [build(6, 1, (i) => Number(i === 0))];
  for (let k = 1; k < 6; k++) powers.push(multiply(a, powers[k - 1]));
  const projected = similar(a, qr(build(6, 6, (i, j) => powers[j][i][0])).q);
  const driver = new Driver(problem, { method: 'semiseparable-qr' });
  const orders: number[] = [];
  while (driver.progress.phase !== 'test') {
    driver.advance();
    const block = driver.method.analysis?.leadingBlock?.(driver.state);
    if (!block) continue;
    const { eigenvalues } = solve(block, { method: 'hessenberg-qr' });
    const order = eigenvalues.length;
    orders.push(order);
    expect(
      backwardError(
        build(order, order, (i, j) => projected[i][j]),
        eigenvalues,
      ),
    ).toBeLessThan(1e-11);
  }
  expect(orders).toEqual([1, 2, 3, 4, 5, 6]);
});

test('the O(n) solver solves (S − λI) z = b', () => {
  const form = randomForm(9, 4);
  const z = Float64Array.from({ length: 9 }, (_, i) => i - 3);
  solveShifted({ ...createSystem(givenForm(form), 0, 0), lambda: 0.3, x: z }, new Recorder());
  const image = multiply(
    shifted(fromFormula(form), 0.3),
    build(9, 1, (i) => z[i]),
  );
  expect(
    distance(
      image,
      build(9, 1, (i) => i - 3),
    ),
  ).toBeLessThan(1e-13);
});

describe('the factorization givens-vector', () => {
  test('keeps the product, and brings each entry of v to the diagonal in turn', () => {
    const form = randomForm(6, 6);
    const a = fromFormula(form);
    const run = factorize(matrix(a), 'givens-vector');
    expect(run.length).toBe(7);
    for (let k = 0; k < 6; k++) {
      const frame = run.frame(k + 1);
      expect(distance(matrixOf(frame), a)).toBeLessThan(20 * EPS * norm(a));
      expect(drawn(frame).rows[k][k]).toBeCloseTo(stored(frame).v[k], 13);
      expect(Math.abs(stored(frame).v[k])).toBeCloseTo(Math.abs(form.v[k]), 13);
    }
  });

  test('refuses a matrix that is semiseparable only by the measure of its norm', () => {
    expect(() => factorize(buildExample('graded'), 'givens-vector')).toThrow(/needs a semiseparable matrix/);
  });
});

test('rounding in the rotations does not add up over a thousand rows', () => {
  const largest = 0.25 / Math.sin(Math.PI / 4002) ** 2;
  for (const method of ['semiseparable-qr', 'semiseparable-qh'] as const) {
    const values = ascending(buildExample('min-ij-compact', 1000), { method });
    expect(Math.abs(values[999] / largest - 1)).toBeLessThan(1e-14);
  }
});
