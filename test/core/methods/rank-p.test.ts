import { describe, expect, test } from 'vitest';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { type Frame, type Options, type Problem, solve, trace } from '../../../src/index.ts';
import { AWKWARD } from '../../support/awkward.ts';
import { EPS, gap } from '../../support/complex.ts';
import { build, type Dense, distance, multiply, norm, rotation, similar } from '../../support/dense.ts';
import { distanceUpToPhases, explicitQh, explicitQr } from '../../support/explicit-steps.ts';
import { allNodes, endOfSweep, framesOfSweep, matrixOf, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { cyclicShift, matrix } from '../../support/samples.ts';
import { backwardError } from '../../support/spectrum.ts';

const BOTH = ['qh-rank-p', 'qr-rank-p'] as const;

const oneSweep = (problem: Problem, options: Options, shift = 2): Frame[] => [
  ...trace(problem, { balance: false, shift: { fixed: shift }, maxSweeps: 1, ...options }),
];

const countsOf = (frames: Frame[]): number[] =>
  ['similarity', 'turnover', 'fusion'].map((op) => framesOfSweep(frames, 1).filter((frame) => frame.op === op).length);

const chainsIn = (problem: Problem, options: Options = {}): number =>
  allNodes(endOfSweep(oneSweep(problem, { method: 'qh-rank-p', ...options }), 0).expression).filter(
    (node) => node.type === 'product' && node.chain,
  ).length;

function distanceFromDefinition(rows: Dense, options: Options): number {
  const frames = oneSweep(matrix(rows), options);
  const a = matrixOf(endOfSweep(frames, 0));
  const zeros = a.map(() => 0);
  const explicit = options.method === 'qh-rank-p' ? explicitQh(a, 2, zeros) : explicitQr(a, 2);
  return distanceUpToPhases(similarityOf(framesOfSweep(frames, 1)), explicit);
}

describe('a worked example of order 5 and rank 2', () => {
  const z = multiply(
    ...[3, 2, 1, 0].map((row) => rotation(5, row, 0.6, 0.8)),
    ...[3, 2, 1].map((row) => rotation(5, row, 0.8, 0.6)),
    build(5, 5, (i, j) => (i === j ? i + 1 : Number(i < j))),
  );

  test('is taken as it is, and opens with four rotations', () => {
    expect(
      distance(
        [z[1]],
        build(1, 5, (_, j) => [0.48, 0.288, -1.8, 1.576, 0.136][j]),
      ),
    ).toBeLessThan(1e-14);
    const frames = oneSweep(matrix(z), { method: 'qh-rank-p' });
    expect(distance(matrixOf(endOfSweep(frames, 0)), z)).toBeLessThan(1e-14);
    const opening = frames.flatMap(({ move, by }) => (move === 'open' && by?.type === 'rotation' ? [by] : []));
    expect(opening.map(({ row }) => row)).toEqual([1, 0, 2, 1]);
    // The signs depend on those of the diagonal of R.
    expect(opening.flatMap(({ c, s }) => [gap(c, 0), gap(s, 0)])).toEqual(
      [0.928477, 0.371391, 0.619514, 0.784985, 0.964112, 0.265495, 0.519676, 0.854363].map((x) => expect.closeTo(x, 5)),
    );
  });

  test.each([
    ['qh-rank-p', [7, 15, 8], [1.006906, -0.237518, -0.827237, 2.050718, 0.762971]],
    ['qr-rank-p', [15, 15, 8], [0.310622, 0.258757, -0.818216, 1.226137, 1.778541]],
  ] as const)('has known counts and a known diagonal after a step of %s', (method, counts, diagonal) => {
    const frames = oneSweep(matrix(z), { method });
    expect(countsOf(frames)).toEqual(counts);
    for (const [i, row] of matrixOf(endOfSweep(frames, 1)).entries())
      expect(gap(row[i], diagonal[i])).toBeLessThan(1e-6);
  });
});

test.each([
  [1, 1, 2],
  [2, 5, 10],
  [3, 12, 26],
  [4, 22, 52],
])('a QH step on %i chains has %in − %i turnovers, and half the similarities of QR', (rank, slope, offset) => {
  for (const n of [8, 11]) {
    const problem = matrix(generator(n).matrix(n));
    const similarities = rank * n - (rank * (rank + 1)) / 2;
    const [qh, qr] = BOTH.map((method) => countsOf(oneSweep(problem, { method, rank })));
    expect(qh).toEqual([similarities, slope * n - offset, 2 * rank ** 2]);
    expect(qr).toEqual([similarities + rank * (n - 1), qh[1], qh[2]]);
  }
});

describe.each(BOTH)('%s', (method) => {
  test.each([1, 2, 3, 4])('takes the explicit step on %i chains, however short the block', (rank) => {
    for (const n of [2, 3, 4, 5, 7, 10])
      expect(distanceFromDefinition(generator(n).matrix(n), { method, rank }), `order ${n}`).toBeLessThan(1e-11);
  });

  test.each([2, 3])('keeps its shift on %i chains when the input would fill only one', (rank) => {
    const random = generator(rank);
    const dense = random.matrix(8);
    for (const rows of [
      build(8, 8, (i, j) => (i <= j + 1 ? dense[i][j] : 0)),
      random.hessenbergLike(8),
      cyclicShift(8),
    ])
      expect(distanceFromDefinition(rows, { method, rank })).toBeLessThan(1e-9);
  });

  test('gives the same bits whether or not turnovers are grouped', () => {
    const problem = matrix(generator(2).matrix(9));
    const [single, grouped] = [false, true].map((groupTurnovers) =>
      solve(problem, { method, rank: 3, groupTurnovers }),
    );
    expect(grouped.eigenvalues).toEqual(single.eigenvalues);
    expect(grouped.operations.turnovers + grouped.operations.turnover).toBeLessThan(0.6 * single.operations.turnover);
  });

  test.each([2, 3, 4])('solves awkward matrices on %i chains', (rank) => {
    for (const [seed, [family, make]] of Object.entries(AWKWARD).entries()) {
      for (const n of [6, 12]) {
        const rows = make(generator(seed), n);
        const { status, eigenvalues } = solve(matrix(rows), { method, rank });
        expect(status, family).toBe('converged');
        expect(backwardError(rows, eigenvalues), family).toBeLessThan(
          30 * n * EPS + (n * Number.MIN_VALUE) / norm(rows),
        );
      }
    }
  });

  test('says that it has no use for a diagonal', () => {
    const { remark } = solve(matrix(generator(1).matrix(4)), { method, diagonal: { constant: 1 } });
    expect(remark).toContain('Z + D does not carry over');
  });
});

test('the rank is the least that fits, 2 for a dense matrix, and at most n − 1', () => {
  const examples = ['hessenberg-like', 'hessenberg-like-2', 'hessenberg-like-3', 'random-complex'];
  expect(examples.map((id) => chainsIn(buildExample(id, 8)))).toEqual([1, 2, 3, 2]);
  expect(chainsIn(buildExample('hessenberg-like-3', 8), { rank: 2 })).toBe(2);
  expect(chainsIn(buildExample('random-complex', 4), { rank: 8 })).toBe(3);
  expect(() => solve(matrix([[1]]), { rank: 0 })).toThrow(/rank must be/);
});

test('the picture has a diamond of p² misfits and p(p − 1)/2 passengers', () => {
  const frames = oneSweep(buildExample('hessenberg-like-3', 12), { method: 'qh-rank-p' });
  const rotations = allNodes(frames[frames.findIndex(({ move }) => move === 'ride') - 1].expression).filter(
    (node) => node.type === 'rotation',
  );
  const rowsOf = (kind: string): number[] => rotations.filter(({ convoy }) => convoy === kind).map(({ row }) => row);
  expect(rowsOf('misfit')).toEqual([2, 3, 4, 1, 2, 3, 0, 1, 2]);
  expect(rowsOf('passenger')).toEqual([0, 1, 0]);
});

test('a block that is long stuck goes back to one chain, by similarities', () => {
  // Splits are forbidden for as long as that takes.
  const interventions = Array.from({ length: 20 * 4 }, (_, k) => ({
    sweep: 1 + (k >> 2),
    row: k % 4,
    deflate: 'forbid' as const,
  }));
  const rows = generator(3).matrix(5);
  const options: Options = { method: 'qh-rank-p', balance: false, interventions };
  const frames = [...trace(matrix(rows), options)];
  expect(frames.find(({ move }) => move === 'gather')?.sweep).toBe(21);
  expect(distance(matrixOf(frames[frames.length - 1]), similar(rows, similarityOf(frames)))).toBeLessThan(1e-12);
  expect(solve(matrix(rows), options).status).toBe('converged');
});
