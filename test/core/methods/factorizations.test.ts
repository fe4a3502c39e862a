import { describe, expect, test } from 'vitest';
import type { ExplicitState } from '../../../src/core/methods/explicit/state.ts';
import { FACTORIZATIONS } from '../../../src/core/methods/registry/factorizations.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { factorize } from '../../../src/core/run/factorize.ts';
import { captureFrames } from '../../../src/core/run/frames.ts';
import { type Frame, type Options, solve, trace } from '../../../src/index.ts';
import type { Complex } from '../../support/complex.ts';
import * as d from '../../support/dense.ts';
import { allNodes, endOfSweep, framesOfSweep, matrixOf, multiplyOut, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix, referenceMatrix, SAMPLES } from '../../support/samples.ts';
import { backwardError } from '../../support/spectrum.ts';

const random = generator(5);
const SIZE = 7;
const MU: Complex = [0.7, -0.4];
const IDS = ['wedge', 'vee', 'qh', 'hessenberg-qh'] as const;
const entries = random.matrix(1, SIZE)[0];
const leg = (p: number, n = SIZE) => p * n - (p * (p + 1)) / 2;

/** The inverse of a matrix with p subdiagonals is {p}-Hessenberg-like. */
const structured = (p: number) =>
  d.inverse(d.mapEntries(d.shifted(random.matrix(SIZE), -4), (x, i, j) => (i - j > p ? 0 : x)));

function structureError(z: d.Dense, p: number) {
  const inverse = d.inverse(z);
  return d.norm(d.mapEntries(inverse, (x, i, j) => (i - j > p ? x : 0))) / d.norm(inverse);
}

const phaseDistance = (q: d.Dense, of: d.Dense) =>
  d.distance(d.moduli(d.multiply(d.adjoint(q), d.qr(of).q)), d.eye(q.length));
const named = (frame: Frame, name: string) =>
  multiplyOut(allNodes(frame.expression).filter((node) => node.name === name)[0], frame.size);
const rotationsIn = (frame: Frame) => allNodes(frame.expression).filter(({ type }) => type === 'rotation');
const count = (frames: Frame[], op: string) => frames.filter((frame) => frame.op === op).length;

function run(a: d.Dense, id: (typeof IDS)[number], options: Options = {}) {
  const { length, frame, conclusion } = factorize(matrix(a), id, { shift: { fixed: MU }, ...options });
  const frames = Array.from({ length }, (_, i) => frame(i));
  const shifted = frames.findLastIndex(({ op }) => op === 'setup');
  const target = matrixOf(frames[shifted]);
  const listed = FACTORIZATIONS[id].listing.lines.flatMap(({ moves }) => moves ?? []);
  for (const later of frames.slice(shifted))
    expect(d.distance(matrixOf(later), target)).toBeLessThanOrEqual(1e-14 * d.norm(target));
  expect(frames.filter(({ move, text }) => !listed.includes(move) || /NaN|undefined/.test(text))).toEqual([]);
  return { frames, last: frames[length - 1], target, conclusion };
}

describe.each([1, 2, 3, SIZE - 1])('factorizations of Z + D − μI with rank %i', (p) => {
  const z = structured(p);
  const a = d.add(z, d.diag(entries));
  const options = { diagonal: { entries } };

  test.each([
    ['wedge', 2 * leg(p), 0],
    ['vee', 2 * leg(p) - (p * (p + 1)) / 2, (p * (p + 1)) / 2],
  ] as const)('%s is the QR factorization, with %i rotations', (id, rotations, fusions) => {
    const { frames, last, target, conclusion } = run(a, id, options);
    expect(d.distance(target, d.shifted(a, MU))).toBeLessThan(1e-15);
    expect(phaseDistance(named(last, 'Q'), target)).toBeLessThan(1e-12);
    expect([rotationsIn(last).length, count(frames, 'fusion')]).toEqual([rotations, fusions]);
    expect(conclusion).toContain(`${rotations} rotations`);
  });

  test('qh has the unitary factor of (A − μI) Z⁻¹, and a second factor with the structure of Z', () => {
    const { last, target } = run(a, 'qh', options);
    expect(phaseDistance(named(last, 'Q'), d.multiply(target, d.inverse(z)))).toBeLessThan(1e-11);
    expect(structureError(named(last, 'Ž'), p)).toBeLessThan(1e-12);
    expect(rotationsIn(last)).toHaveLength(leg(p));
  });
});

test('on a Hessenberg matrix, n − 2 rotations of QR reach the Hessenberg-like form', () => {
  const h = referenceMatrix(buildExample('random-hessenberg'));
  const { frames, last, target } = run(h, 'hessenberg-qh');
  const rest = (frame: Frame) => d.multiply(d.adjoint(named(frame, 'Q')), target);
  expect(d.distance(target, d.shifted(h, MU))).toBe(0);
  expect(phaseDistance(named(last, 'Q'), target)).toBeLessThan(1e-13);
  expect(d.hessenbergLikeError(rest(frames[frames.length - 2]))).toBeLessThan(1e-13);
  expect(d.hessenbergLikeError(rest(frames[frames.length - 3]))).toBeGreaterThan(1e-3);
});

test.each(IDS)('%s takes degenerate input, and refuses what is too large', (id) => {
  for (const problem of Object.values(SAMPLES)) run(referenceMatrix(problem), id, { shift: 'wilkinson' });
  expect(() => factorize(matrix(d.eye(101)), id)).toThrow(/limit of order 100.* has order 101/);
  expect(() => factorize(matrix([[1e308]]), id)).toThrow(/overflow/);
});

describe.each([1, 2, 3])('explicit steps with rank %i', (p) => {
  const a = structured(p);
  const numerator = d.shifted(a, MU);
  const over = (pole: Complex) => d.multiply(numerator, d.inverse(d.shifted(a, pole)));

  test.each<[Options, d.Dense, number]>([
    [{ method: 'explicit-qr' }, numerator, 2],
    [{ method: 'explicit-qh' }, over([0, 0]), 1],
    [{ method: 'explicit-rational', pole: 0 }, over([0, 0]), 1],
    [{ method: 'explicit-rational', pole: [-0.3, 0.2] }, over([-0.3, 0.2]), 2],
    [{ method: 'explicit-rational', pole: 1e14 }, numerator, 2],
    [{ method: 'explicit-rational', pole: 'infinity' }, numerator, 2],
  ])('%j takes its unitary factor, and keeps the rank', (options, definition, legs) => {
    const frames = [...trace(matrix(a), { ...options, shift: { fixed: MU }, maxSweeps: 2, balance: false })];
    expect(phaseDistance(similarityOf(framesOfSweep(frames, 1)), definition)).toBeLessThan(1e-11);
    expect(count(frames, 'similarity')).toBe(2 * legs * leg(p));
    expect(structureError(matrixOf(endOfSweep(frames, 2)), p)).toBeLessThan(1e-12);
  });

  test.each(['explicit-qr', 'explicit-qh'] as const)('%s says so when D no longer splits off', (method) => {
    const withDiagonal = d.add(a, d.diag(entries));
    const options = { method, diagonal: { entries } };
    const second = framesOfSweep([...trace(matrix(withDiagonal), { ...options, maxSweeps: 2 })], 2);
    expect(second[0].text.includes('does not split off again')).toBe(p > 1);
    expect(backwardError(withDiagonal, solve(matrix(withDiagonal), options).eigenvalues)).toBeLessThan(1e-14);
  });
});

test('a rational step with a finite pole converges on structured, singular and unstructured input', () => {
  for (const problem of [buildExample('hessenberg-like-2', 12), ...Object.values(SAMPLES)]) {
    const { status, eigenvalues } = solve(problem, { method: 'explicit-rational', pole: 1 });
    expect(status).toBe('converged');
    expect(backwardError(referenceMatrix(problem), eigenvalues)).toBeLessThan(3e-14);
  }
});

test('an explicit step refuses a shift that would drown the matrix', () => {
  expect(() => solve(matrix(structured(1)), { method: 'explicit-qr', shift: { fixed: 1e9 } })).toThrow(/digits/);
});

test.each([
  ['hessenberg-like-2', 2 * 7 - 3],
  ['hessenberg-like-3', 3 * 8 - 6],
])('the first sweep on %s takes the rotations that its note says', (id, rotations) => {
  const first = (method: Options['method']) => solve(buildExample(id), { method, maxSweeps: 1 }).operations.similarity;
  expect([first('explicit-qh'), first('explicit-qr')]).toEqual([rotations, 2 * rotations]);
});

test('Example 3.3 stays Hessenberg-like', () => {
  const frames = [...trace(buildExample('qh-example-3-3'), { method: 'explicit-qh' })];
  expect(d.hessenbergLikeError(matrixOf(endOfSweep(frames, 1)))).toBeLessThan(1e-15);
});

test('a sweep on a worn structure drops nothing, and says that it takes extra rotations', () => {
  const driver = new Driver(matrix(structured(1)), { method: 'explicit-qh' });
  while (driver.progress.phase !== 'sweep') driver.advance();
  (driver.state as ExplicitState).matrix.data[2 * (SIZE - 1) * SIZE] += 1e-9;
  const frames = captureFrames(driver, 0, Infinity);
  const [before, after] = [matrixOf(frames[0]), matrixOf(frames[frames.length - 1])];
  expect(frames[0].text).toContain('Rounding errors have spoiled');
  expect(count(frames, 'similarity')).toBeGreaterThan(leg(1));
  expect(d.distance(after, d.similar(before, similarityOf(frames)))).toBeLessThan(1e-14 * d.norm(before));
});
