import { describe, expect, test } from 'vitest';
import { countedFrom } from '../../../src/core/analysis/corners.ts';
import { exceedsStructure } from '../../../src/core/analysis/excess-rank.ts';
import { windowRanks } from '../../../src/core/analysis/large-maps.ts';
import { blockNorms } from '../../../src/core/analysis/spectrum/block-norms.ts';
import { structureLoss } from '../../../src/core/analysis/structure-loss.ts';
import { evaluateWithTolerance } from '../../../src/core/analysis/subjects.ts';
import { lettersOf, withFlipped } from '../../../src/core/rotations/letters.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { type Frame, type Options, record, solve, startChase, trace } from '../../../src/index.ts';
import { AWKWARD } from '../../support/awkward.ts';
import { EPS } from '../../support/complex.ts';
import { contractionOf } from '../../support/contraction.ts';
import { adjoint, build, distance, inverse, multiply, norm, rotation, shifted, similar } from '../../support/dense.ts';
import { allNodes, endOfSweep, framesOfSweep, matrixOf, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix } from '../../support/samples.ts';
import { backwardError } from '../../support/spectrum.ts';

const zigzag = (pattern: string, more?: Options): Options => ({ method: 'zigzag', pattern, balance: false, ...more });
const below = (a, k) => norm(a.slice(k).map((row) => row.slice(0, k)));
const diagonalOf = (frame: Frame) => matrixOf(frame).map((row, i) => row[i][0]);
const rotationsOf = ({ expression }: Frame) => allNodes(expression).filter((node) => node.type === 'rotation');
const moduli = (frame: Frame) => matrixOf(frame).map((row) => row.map(([re, im]) => [Math.hypot(re, im), 0]));
const close = (values: number[], digits: number) => values.map((x) => expect.closeTo(x, digits));

/** Read from the order of the factors. */
function wordOf(frame: Frame): string {
  const rows = rotationsOf(frame).map(({ row }) => row);
  return rows
    .slice(1)
    .map((_, k) => (rows.indexOf(k) < rows.indexOf(k + 1) ? 'l' : 'r'))
    .join('');
}

const WORDS = Array.from({ length: 32 }, (_, k) => [16, 8, 4, 2, 1].map((bit) => (k & bit ? 'r' : 'l')).join(''));

test.each(WORDS)('a sweep with the letters %s is a QR step at each l and a QH step at each r', (word) => {
  const options = zigzag(word, { shift: { fixed: [1, 0.5] }, maxSweeps: 1 });
  const frames = [...trace(matrix(generator(3).matrix(6, 6)), options)];
  const [before, after, sweep] = [endOfSweep(frames, 0), endOfSweep(frames, 1), framesOfSweep(frames, 1)];
  const [a, p] = [matrixOf(before), similarityOf(sweep)];
  const f = { l: shifted(a, [1, 0.5]), r: multiply(shifted(a, [1, 0.5]), inverse(a)) };
  for (const [k, letter] of [...word].entries())
    expect(below(multiply(adjoint(p), f[letter]), k + 1)).toBeLessThan(1e-13 * norm(f[letter]));
  expect([wordOf(before), wordOf(after)]).toEqual([word.slice(0, 4), word.slice(1)]);
  const counts = ['similarity', 'bulge', 'turnover', 'fusion'].map((op) => sweep.filter((f) => f.op === op).length);
  expect(counts).toEqual([5, 5, 4, 2]);
});

test.each([
  ['l', 'hessenberg-qr', build(5, 5, (i, j) => (i > j + 1 ? 0 : 1 + i * j))],
  ['r', 'qh', build(5, 5, (i, j) => Math.min(i, j) + 1)],
] as const)('all %s gives the iterates of %s, but for phases', (pattern, method, rows) => {
  const options = zigzag(pattern, { maxSweeps: 2 });
  const [ours, theirs] = [options, { ...options, method }].map((one) => endOfSweep([...trace(matrix(rows), one)], 2));
  expect(distance(moduli(ours), moduli(theirs))).toBeLessThan(1e-11);
});

test.each([
  ['rll', 'll', [0.377689, 0.79999, 0.176218], [1.165854, 1.25354, 3.290858, 1.969748]],
  ['rlr', 'lr', [0.377689, 0.79999, 0.350562], [1.165854, 1.25354, 2.418053, 2.842553]],
])('the worked example of order 4, with the letters %s', (pattern, word, sines, diagonal) => {
  const r = build(4, 4, (i, j) => (i === j ? i + 1 : Number(i < j)));
  const a = multiply(rotation(4, 1, 0.8, 0.6), rotation(4, 0, 0.6, 0.8), rotation(4, 2, 0.6, 0.8), r);
  expect(a[1].map(([re]) => re)).toEqual(close([0.64, 1.6, 0.04, 2.68], 12));
  const frames = [...trace(matrix(a), zigzag(pattern, { shift: { fixed: 2 }, maxSweeps: 1 }))];
  const { c, s } = framesOfSweep(frames, 1)[0].by;
  expect([c, s].map(Math.abs)).toEqual(close([0.780869, 0.624695], 5));
  const end = endOfSweep(frames, 1);
  const found = rotationsOf(end).sort((x, y) => x.row - y.row);
  expect(wordOf(end)).toBe(word);
  expect(found.map(({ s }) => Math.abs(s))).toEqual(close(sines, 5));
  expect(diagonalOf(end)).toEqual(close(diagonal, 5));
});

describe('with the eigenvalues 1, 2, 4, 8, 16 and the fixed shift 3.5', () => {
  const problem = matrix(build(5, 5, (i, j) => (i === j ? 2 ** i : Number(i > j))));
  // Without splits, the couplings can be followed far below the rounding level.
  const interventions = Array.from({ length: 71 * 4 }, (_, k) => ({ sweep: k >> 2, deflate: 'forbid', row: k & 3 }));
  const optionsOf = (pattern) => zigzag(pattern, { shift: { fixed: 3.5 }, maxSweeps: 70, interventions });
  const rates = (table, from, to) => table[to].map((x, k) => 10 ** ((x - table[from][k]) / (to - from)));

  test.each([
    ['l', [16, 8, 1, 2, 4], [0.36, 0.5556, 0.6, 0.3333]],
    ['llr', [16, 1, 8, 2, 4], [0.504, 0.9, 0.5291, 0.2646]],
    ['lr', [16, 1, 8, 2, 4], [0.8, 0.6364, 0.6667, 0.2357]],
    ['lrr', [1, 16, 8, 2, 4], [0.7875, 0.5715, 0.8399, 0.21]],
    ['r', [1, 16, 2, 8, 4], [0.3125, 0.96, 0.75, 0.2222]],
  ])('the letters %s converge at the predicted rates', (pattern, diagonal, expected) => {
    const { measured, predicted } = blockNorms(new Driver(problem, optionsOf(pattern)), 70);
    expect(rates(predicted, 58, 70)).toEqual(close(expected, 4));
    // Under all r, rows 2 and 3 have not settled yet.
    expect(rates(measured, 58, 70)).toEqual(
      pattern === 'r' ? close([0.3125, 0.97, 0.72, 0.2222], 2) : close(expected, 3),
    );
    const { frame, length } = record(problem, zigzag(pattern, { shift: { fixed: 3.5 } }));
    expect(diagonalOf(frame(length - 1))).toEqual(close(diagonal, 10));
  });

  test('one sweep with the letters rlrl makes three couplings grow, as predicted', () => {
    const expected = close([3.2, 1.8, 1.3333, 0.3333], 3);
    expect(rates(blockNorms(new Driver(problem, optionsOf('lr')), 70).measured, 69, 70)).toEqual(expected);
    const { sweeps } = record(problem, optionsOf('lr'));
    const values = [1, 2, 4, 8, 16].map((x) => [x, 0]);
    expect([0, 1, 2, 3].map((k) => 10 ** contractionOf(values, sweeps, k, 69))).toEqual(expected);
  });
});

test.each(Object.keys(AWKWARD))('any pattern brings %s matrices to a Schur form', (family) => {
  const random = generator(5);
  for (let trial = 0; trial < 8; trial++) {
    const [rows, pattern] = [AWKWARD[family](random, 3 + trial), trial % 4 ? random.pick(WORDS) : 'r'];
    const { status, eigenvalues } = solve(matrix(rows), zigzag(pattern));
    const allowed = 30 * rows.length * EPS + (rows.length * Number.MIN_VALUE) / norm(rows);
    expect([status, backwardError(rows, eigenvalues) <= allowed], pattern).toEqual(['converged', true]);
  }
});

test.each(['r', 'l', 'rrll', 'lr'])('a singular matrix splits under %s without changing the product', (pattern) => {
  const random = generator(2);
  const frames = [...trace(matrix(multiply(random.matrix(6, 3), random.matrix(3, 6))), zigzag(pattern))];
  const a = matrixOf(frames[0]);
  expect(distance(matrixOf(frames.at(-1)), similar(a, similarityOf(frames)))).toBeLessThan(200 * EPS * norm(a));
});

test('a zero shift does nothing at an r: a safeguard lets an l in, and without one the run says why it stalls', () => {
  const cyclic = matrix(build(4, 4, (i, j) => Number(i === (j + 1) % 4)));
  const { sweeps, result } = record(cyclic, zigzag('r'));
  expect([result.status, sweeps[0].shift.fallback]).toEqual(['converged', expect.stringContaining('an l enters')]);
  expect(sweeps[0].poles).toEqual([[0, 0], [0, 0], null]);
  expect(solve(cyclic, zigzag('r', { shift: 'none' })).message).toContain('does nothing');
});

test('flipping a letter changes no other, and flipping it again restores the pattern', () => {
  for (const pattern of ['l', 'lr', 'rrl', 'r(l)', 'l(lrr)'])
    for (let index = 0; index < 9; index++) {
      const flipped = withFlipped(pattern, index);
      const [before, after] = [pattern, flipped].map((one) => lettersOf(one, 0, 30));
      expect(after.flatMap((letter, k) => (letter === before[k] ? [] : [k]))).toEqual([index]);
      expect(withFlipped(flipped, index)).toBe(pattern);
    }
});

test.each(['', 'lx', 'l()', '(l)r', 3])('the pattern "%s" is refused', (pattern) => {
  expect(() => solve(matrix([[1]]), zigzag(pattern))).toThrow(/pattern must be .* letters l and r/);
});

describe('the promised ranks follow the letters', () => {
  const problem = {
    kind: 'matrix',
    rows: Array.from({ length: 7 }, (_, i) => Array.from({ length: 7 }, (_, j) => Math.sin((i + 1) * (j * j + 2)))),
  };

  function isRaised({ expression, size }: Frame, first = 0): boolean {
    const { matrix, tolerance } = evaluateWithTolerance(expression, size, 1);
    const ranks = windowRanks(matrix, { first, last: size - 1 }, 'lower', tolerance);
    return exceedsStructure(ranks, 'lower', countedFrom(first, expression.ranks));
  }

  test.each(['l', 'r', 'lr', 'rrl'])('under %s the misfit raises one until it fuses', (pattern) => {
    const frames = [...trace(problem, zigzag(pattern, { maxSweeps: 2 }))];
    const settled = frames.filter(({ move }) => /^(extend|shape-similarity|close-fusion)$/.test(move));
    const chasing = frames.filter(({ sweep, row }) => sweep > 0 && row < 5);
    expect(chasing.filter((frame) => !isRaised(frame)).map(({ index }) => index)).toEqual([]);
    for (const frame of settled.slice(5)) {
      expect([isRaised(frame), isRaised(frame, 1)]).toEqual([false, false]);
      expect(structureLoss(frame)).toBeLessThan(30 * EPS);
    }
  });

  test("a chase of one's own, which moves the letters, is held only to what all patterns share", () => {
    const chase = startChase([...trace(problem, zigzag('lr', { maxSweeps: 1 }))].at(-1));
    expect(chase.frames[0].expression.ranks.lower).toEqual([{ rank: 1, reach: -1 }]);
  });
});
