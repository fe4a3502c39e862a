import { describe, expect, test } from 'vitest';
import { FACTORIZATIONS } from '../../../src/core/methods/registry/factorizations.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { diagnostics, type Frame, factorize, type Options, type Problem, record } from '../../../src/index.ts';
import { run as command } from '../../cli/run.ts';
import * as d from '../../support/dense.ts';
import { allNodes, matrixOf, multiplyOut } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix, referenceMatrix, SAMPLES } from '../../support/samples.ts';

const random = generator(17);
const SIZE = 7;
const structured = (p: number) =>
  d.inverse(d.mapEntries(d.shifted(random.matrix(SIZE), -4), (x, i, j) => (i - j > p ? 0 : x)));
const node = (frame: Frame, name: string) => allNodes(frame.expression).find((one) => one.name === name);
const rotationsIn = (frame: Frame) => allNodes(frame.expression).filter(({ type }) => type === 'rotation');
const rowsIn = (frame: Frame) => rotationsIn(frame).map(({ row }) => row);

const hilbert = d.mapEntries(d.eye(14), (_, i, j) => 1 / (i + j + 1));
const AWKWARD = [
  ...Object.values(SAMPLES).map(referenceMatrix),
  hilbert,
  d.mapEntries(d.eye(5), () => 1),
  d.mapEntries(d.eye(6), (_, i, j) => 1e-140 * (1 + Math.min(i, j))),
];

/** Checks that every frame multiplies out to the matrix. */
function framesOf(a: d.Dense, id: keyof typeof FACTORIZATIONS, options?: Options): Frame[] {
  const { length, frame } = factorize(matrix(a), id, options);
  const frames = Array.from({ length }, (_, i) => frame(i));
  const listed = FACTORIZATIONS[id].listing.lines.flatMap(({ moves }) => moves ?? []);
  for (const one of frames) expect(d.distance(matrixOf(one), a)).toBeLessThanOrEqual(2e-15 * a.length * d.norm(a));
  expect(frames.filter(({ move, text }) => !listed.includes(move) || /NaN|undefined/.test(text))).toEqual([]);
  return frames;
}

describe.each([
  ['right-left', 'Q', 'P'],
  ['top-bottom', 'P', 'Q'],
] as const)('converting to the %s form', (id, from, to) => {
  test.each([1, 2, 3])('takes %i chains of Z + D through the triangle', (p) => {
    const [z, entries] = [structured(p), random.matrix(1, SIZE)[0]];
    const frames = framesOf(d.add(z, d.diag(entries)), id, { diagonal: { entries } });
    const [first, last] = [frames[1], frames[frames.length - 1]];
    const [r, unitary] = ['R', to].map((name) => multiplyOut(node(last, name), SIZE));
    expect([node(first, to), node(last, from)]).toEqual([undefined, undefined]);
    expect(d.normBelow(r, 1)).toBe(0);
    expect(d.distance(to === 'P' ? d.multiply(r, unitary) : d.multiply(unitary, r), z)).toBeLessThan(1e-13);
    expect(rowsIn(last)).toEqual(rowsIn(first));
    expect(rowsIn(last)).toHaveLength(p * SIZE - (p * (p + 1)) / 2);
  });

  test('takes degenerate input', () => {
    for (const a of AWKWARD) framesOf(a, id);
  });
});

describe('building a Givens-weight representation', () => {
  /** Spreads the weights out, each rotation within the block that was outlined when it was taken. */
  function expanded(frames: Frame[]): d.Dense {
    const last = frames[frames.length - 1];
    let a = multiplyOut({ type: 'matrix', rows: node(last, 'W').compact.map(({ values }) => values) }, last.size);
    for (const frame of frames.filter(({ move }) => move === 'compress').reverse()) {
      const radius = node(frame, 'W').regions[0].columns.last;
      const whole = d.multiply(multiplyOut(rotationsIn(frame).at(-1), last.size), a);
      a = d.mapEntries(a, (x, i, j) => (j <= radius ? whole[i][j] : x));
    }
    return a;
  }

  test.each([1, 2, 3])('rank %i leaves that many weights in a column, from which A comes back', (p) => {
    const a = structured(p);
    const frames = framesOf(a, 'givens-weight');
    const last = frames[frames.length - 1];
    const leadingZeros = node(last, 'W').compact.map(({ values }) => values.findIndex(Boolean));
    expect(leadingZeros).toEqual(a.map((_, i) => (i > p ? i : 0)));
    expect(rotationsIn(last)).toHaveLength(p * (SIZE - p - 1));
    expect(d.distance(expanded(frames), a)).toBeLessThan(1e-14 * d.norm(a));
  });

  test('takes degenerate input, and ranks that only rounding makes low', () => {
    const runs = AWKWARD.map((a) => ({ a, frames: framesOf(a, 'givens-weight') }));
    const compressed = runs.filter(({ frames }) => frames.length > 1);
    expect(compressed.map(({ a }) => a)).toContain(hilbert);
    for (const { a, frames } of compressed)
      expect(d.distance(expanded(frames), a)).toBeLessThanOrEqual(2e-15 * a.length * d.norm(a));
  });

  test('needs no rotation for a Hessenberg matrix, and finds nothing in a random one', () => {
    const frames = framesOf(referenceMatrix(buildExample('random-hessenberg')), 'givens-weight');
    expect(frames.flatMap(rowsIn)).toEqual([]);
    expect(factorize(matrix(random.matrix(6)), 'givens-weight').conclusion).toContain('nothing to compress');
  });
});

describe('the quantity K of LFR', () => {
  const read = (problem: Problem) =>
    diagnostics(problem, { method: 'lfr', balance: false }).map(({ readings }) => readings.map(({ value }) => value));

  test('is the reciprocal of the norm of a monic polynomial’s coefficients, throughout the run', () => {
    const coefficients = [1, 20, -300, 4, 50, 6];
    const [logK, toGo] = read({ kind: 'polynomial', coefficients });
    expect(logK.length).toBeGreaterThan(5);
    for (const value of logK) expect(value).toBeCloseTo(-Math.log10(Math.hypot(...coefficients)), 12);
    const factored = record({ kind: 'polynomial', coefficients }, { method: 'lfr', balance: false }).frame(2);
    const sines = rotationsIn(factored).flatMap(({ id, s }) => (id.startsWith('Q') ? Math.hypot(...[s].flat()) : []));
    expect(toGo[0] + logK[0]).toBeCloseTo(Math.log10(Math.min(...sines) / Number.EPSILON), 5);
    expect(Math.min(...toGo)).toBeLessThan(-logK[0]);
  });

  test('is read even where it underflows', () => {
    const [size, rank] = [8, 5];
    const columns = (scale: number) =>
      Array.from({ length: size }, (_, i) => Array.from({ length: rank }, (_, j) => (i === j ? scale : 0)));
    const { unitary } = buildExample('unitary-plus-low-rank', size) as Problem & { kind: 'unitary-plus-low-rank' };
    const [logK] = read({ kind: 'unitary-plus-low-rank', unitary, x: columns(1e80), y: columns(1) });
    expect(logK[0]).toBeCloseTo(-400, 5);
  });
});

describe('on the command line', () => {
  const MIN = '[1 1 1 1; 1 2 2 2; 1 2 3 3; 1 2 3 4]';

  test('a factorization is told, written as frames, and drawn', async () => {
    expect((await command('factorize right-left -', MIN)).stdout).toMatch(/^0: A = Z[^$]*\n7: .*\nZ = RP with 3 rot/);
    const { stdout } = await command('factorize givens-weight - --json', MIN);
    const moves = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).move);
    expect(moves).toEqual(['start', 'block', 'compress', 'block', 'compress', 'weights']);
    expect((await command('figure - --factorization top-bottom --step 2', MIN)).stdout).toContain('top-bottom: ');
    expect((await command('factorize lu -', MIN)).status).toBe(2);
  });

  test('diagnostics are printed for a method that has some', async () => {
    const { stdout } = await command('diagnostics - --method lfr --no-balance', '[1 7 7 1]');
    expect(stdout).toMatch(/^quantity,frame,value\n"log₁₀ K",2,-(1|0\.9{12}|1\.0{12})\d*\n/);
    expect((await command('diagnostics - --method qh', MIN)).stderr).toContain('no diagnostics');
  });
});
