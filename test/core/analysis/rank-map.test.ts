import { describe, expect, test } from 'vitest';
import { allowedRank, type Cell, cornerAt } from '../../../src/core/analysis/corners.ts';
import { excessAtEndOfSweep } from '../../../src/core/analysis/excess-rank.ts';
import { numericalRank } from '../../../src/core/analysis/numerical-rank.ts';
import { rankMap } from '../../../src/core/analysis/rank-map.ts';
import { evaluateWithTolerance, subjectsOf } from '../../../src/core/analysis/subjects.ts';
import { METHOD_IDS, type Options } from '../../../src/core/methods/options.ts';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { add, multiply, scale } from '../../../src/core/numeric/complex.ts';
import { submatrix, tabulate, zeros } from '../../../src/core/numeric/matrix.ts';
import { seededRandom } from '../../../src/core/numeric/random.ts';
import { singularValues } from '../../../src/core/numeric/singular-values.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { record } from '../../../src/core/results/api.ts';
import type { Recording } from '../../../src/core/results/recording.ts';
import { SAMPLES } from '../../support/samples.ts';
import { withSingularValues } from './constructed.ts';

const cellsOf = (size: number): Cell[] =>
  Array.from({ length: size * size }, (_, k) => ({ row: Math.floor(k / size), column: k % size }));

describe('numerical rank', () => {
  test.each([
    { values: [1, 1e-3], rank: 2 },
    { values: [1, 1.1e-8], rank: 2 },
    { values: [1, 0.9e-8], rank: 1 },
    { values: [1, 0.6e-8, 0.6e-8, 0.6e-8, 0.6e-8], rank: 1 },
    { values: [1, 1, 1, 1, 1, 1, 1e-7], rank: 7 },
    { values: [1e-9], rank: 0 },
  ])('at tolerance 1e-8 is $rank for the singular values $values', ({ values, rank }) => {
    expect(numericalRank(withSingularValues(9, 8, values), 1e-8)).toBe(rank);
  });
});

describe('a rank map', () => {
  test('of a band matrix follows from its bandwidths', () => {
    const [size, random] = [11, seededRandom(3)];
    const band = tabulate(size, size, (i, j) => (i - j <= 1 && j - i <= 2 ? random.complexNormal() : 0));
    const expected = (i: number, j: number, width: number): number =>
      Math.max(0, Math.min(j - i + 1 + width, size - i, j + 1));
    const cells = cellsOf(size);
    expect([...rankMap(band, 'lower', 1e-12)]).toEqual(cells.map(({ row, column }) => expected(row, column, 1)));
    expect([...rankMap(band, 'upper', 1e-12)]).toEqual(cells.map(({ row, column }) => expected(column, row, 2)));
  });

  test('of the zero matrix is zero', () => {
    expect([...rankMap(zeros(6), 'lower', 0)]).toEqual(new Array(36).fill(0));
  });

  test.each([1e-290, 1, 1e290])('of a matrix of size %d counts a singular value only above the tolerance', (unit) => {
    const rankWith = (least: number): number => {
      const a = withSingularValues(7, 7, [1, 1e-3, least]);
      return rankMap({ ...a, data: a.data.map((part) => part * unit) }, 'lower', 1e-8 * unit)[6];
    };
    expect([0.99e-8, 1.01e-8].map(rankWith)).toEqual([2, 3]);
  });

  test('of order 300 shows the rank of a semiseparable matrix in every block', () => {
    const size = 300;
    const green = tabulate(size, size, (i, j) => Math.min(i, j) + 1);
    const ranks = rankMap(green, 'lower', 1e-7);
    const expected = ({ row, column }: Cell): number => Math.max(1, column - row + 1);
    expect(cellsOf(size).filter((cell, k) => ranks[k] !== expected(cell))).toEqual([]);
  });

  test.each(['lower', 'upper'] as const)('agrees with the singular values of every %s block', (side) => {
    const [size, random, tolerance] = [14, seededRandom(5), 1e-7];
    const graded = tabulate(size, size, () => scale(random.complexNormal(), 10 ** (-40 * random.uniform())));
    const hilbert = tabulate(size, size, (i, j) => 1 / (i + j + 1));
    const [u, v] = [0, 1].map(() => Array.from({ length: size }, () => random.complexNormal()));
    const noise = () => scale(random.complexNormal(), tolerance / 4);
    const noisy = tabulate(size, size, (i, j) => add(multiply(u[i], v[j]), noise()));
    const kahan = tabulate(size, size, (i, j) => 0.3 ** i * (i === j ? 1 : i < j ? -0.95 : 0));
    const full = tabulate(size, size, () => random.complexNormal());
    for (const a of [graded, hilbert, noisy, kahan, full]) {
      const expected = cellsOf(size).map((cell) => {
        const { rows, columns } = cornerAt(cell, side, size);
        return singularValues(submatrix(a, rows, columns)).filter((value) => value > tolerance).length;
      });
      expect([...rankMap(a, side, tolerance)]).toEqual(expected);
    }
  });
});

function brokenCells(run: Recording, index: number): Cell[] {
  const { expression, size } = run.frame(index);
  return subjectsOf({ expression }).flatMap(({ node, structure }) => {
    const { matrix, tolerance } = evaluateWithTolerance(node, size, run.sweeps.length);
    const ranks = rankMap(matrix, 'lower', tolerance);
    return cellsOf(size).filter((cell, k) => ranks[k] > (allowedRank(cell, 'lower', structure) ?? size));
  });
}

describe('the structure of a run', () => {
  const variants: Options[] = [
    ...METHOD_IDS.map((method) => ({ method })),
    { method: 'qh', diagonal: { constant: [80, 1] } },
  ];

  test.each(variants)('is intact after every sweep with %j', (options) => {
    const graded = ['random-complex', 'hilbert', 'frank'].map((example) => buildExample(example, 9));
    const all = [...graded, SAMPLES['a unitary matrix'], SAMPLES['a complex polynomial']];
    const problems = all.filter((problem) => !METHODS[options.method].whyUnsuitable(problem, options));
    expect(problems.length).toBeGreaterThan(0);
    for (const problem of problems) {
      const run = record(problem, options);
      expect(run.sweeps.length).toBeGreaterThan(0);
      expect(run.sweeps.flatMap(({ frames }) => brokenCells(run, frames.last))).toEqual([]);
    }
  });

  test('breaks in one diagonal cell, which a QH sweep chases down', () => {
    const run = record(buildExample('random-complex', 6), { method: 'qh' });
    const { first, last } = run.sweeps[0].frames;
    const breaks = Array.from({ length: last - first + 1 }, (_, k) => brokenCells(run, first + k));
    expect(Math.max(...breaks.map((cells) => cells.length))).toBe(1);
    expect([...new Set(breaks.flat().map(({ row, column }) => `${row},${column}`))]).toEqual([
      '1,1',
      '2,2',
      '3,3',
      '4,4',
    ]);
  });

  test('counts as lost only if a rank is too high when a sweep ends', () => {
    const run = record(buildExample('random-complex', 6), { method: 'qh' });
    const { first, last } = run.sweeps[0].frames;
    const raised = Array.from({ length: last - first }, (_, k) => first + k).find(
      (k) => brokenCells(run, k).length > 0,
    );
    const endingAt = (index: number) =>
      excessAtEndOfSweep(run.frame(index), run.sweeps.length, 'A', 'lower', (a, noise) => rankMap(a, 'lower', noise));
    expect([last, raised].map(endingAt)).toEqual(['chasing', 'lost']);
  });

  test('is offered for the whole matrix first, then for its parts', () => {
    const run = record(buildExample('random-complex', 4), { method: 'qh', diagonal: { constant: 2 } });
    const labelsAt = (index: number): string[] => subjectsOf(run.frame(index)).map(({ label }) => label);
    expect(labelsAt(0)).toEqual(['A']);
    expect(labelsAt(run.length - 1)).toEqual(['A', 'Z']);
  });
});
