import { describe, expect, test } from 'vitest';
import { backwardError } from '../../../src/core/analysis/backward-error.ts';
import { buildExample, findExample } from '../../../src/core/problems/gallery/index.ts';
import { decompose } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { evaluate } from '../../../src/core/trace/evaluate.ts';
import { record, solve, trace } from '../../../src/index.ts';
import { adjoint, build, distance, inverse, multiply, norm, shifted } from '../../support/dense.ts';
import { matrixOf, multiplyOut } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { polynomial, referenceMatrix } from '../../support/samples.ts';
import { backwardError as residualError } from '../../support/spectrum.ts';
import { unpack } from '../../support/storage.ts';

const method = 'lfr';
const FAMILIES = [
  'companion',
  'block-companion',
  'block-companion-non-monic',
  'unitary-plus-low-rank',
  'unitary-diagonal-plus-low-rank',
  'fellow',
  'block-hessenberg',
  'block-cmv',
  'fiedler',
];

describe('an LFR sweep', () => {
  test.each([1, 2, 3])('of rank %i has 2k(m − 1) + (m − 2) turnovers, on every block', (rank) => {
    const run = record(buildExample('unitary-diagonal-plus-low-rank', 7, 1, { rank }), { method });
    for (const { frames, block } of run.sweeps) {
      const ops = Array.from({ length: frames.last - frames.first + 1 }, (_, i) => run.frame(frames.first + i).op);
      const m = block.last - block.first + 1;
      const counts = ['turnover', 'fusion', 'similarity'].map((op) => ops.filter((other) => other === op).length);
      expect(counts).toEqual([2 * rank * (m - 1) + (m - 2), 2, m - 1]);
    }
  });

  test('is the QR step: Pᴴ (Â − μI) is triangular', () => {
    const frames = [
      ...trace(buildExample('block-companion', 6, 2), { method, shift: { fixed: [0.5, 1] }, maxSweeps: 1 }),
    ];
    const before = frames.findLast(({ sweep }) => sweep === 0);
    const { size } = before;
    const p = multiplyOut(
      { type: 'product', factors: frames.filter(({ sweep, by }) => sweep === 1 && by).map(({ by }) => by) },
      size,
    );
    const a = matrixOf(before);
    const r = multiply(
      adjoint(p),
      build(size, size, (i, j) => (i === j ? [a[i][j][0] - 0.5, a[i][j][1] - 1] : a[i][j])),
    );
    expect(norm(build(size, size, (i, j) => (i > j ? r[i][j] : 0)))).toBeLessThan(1e-14 * norm(r));
  });

  test('gives the same bits with Z implicit and with turnovers grouped, and the same pictures', () => {
    const problem = buildExample('unitary-plus-low-rank', 5, 3, { rank: 2 });
    const [plain, implicit, grouped] = [{}, { z: 'implicit' }, { groupTurnovers: true }].map((options) =>
      record(problem, { method, ...options }),
    );
    expect(implicit.result).toEqual(plain.result);
    expect(grouped.result.eigenvalues).toEqual(plain.result.eigenvalues);
    expect(2 * grouped.result.operations.turnovers + grouped.result.operations.turnover).toBe(
      plain.result.operations.turnover,
    );
    for (let index = 0; index < 150; index++) {
      const stored = matrixOf(plain.frame(index));
      expect(distance(matrixOf(implicit.frame(index)), stored)).toBeLessThan(1e-13 * norm(stored));
    }
  });
});

describe('on a block of more than 64 rows', () => {
  const problem = buildExample('block-companion', 72, 1, { rank: 3 });

  test('a watcher changes no bit, and the Schur error stays small', () => {
    const watched = new Driver(problem, { method });
    watched.recorder.watch(() => {});
    expect(watched.finish()).toEqual(solve(problem, { method }));
    expect(backwardError(decompose(new Driver(problem, { method })))).toBeLessThan(1e-13);
  });

  test('the shift is an eigenvalue of the last 16 rows', () => {
    const run = record(problem, { method, maxSweeps: 3 });
    const { frames, block } = run.sweeps[2];
    const { size, shift } = run.frame(frames.first);
    const a = unpack(evaluate(run.frame(frames.first - 1).expression, size));
    const tail = build(16, 16, (i, j) => a[block.last - 15 + i][block.last - 15 + j]);
    expect(norm(tail) * norm(inverse(shifted(tail, shift.value)))).toBeGreaterThan(1e12);
  });
});

describe.each(FAMILIES)('%s', (family) => {
  test.each([1, 1e4, 1e9])('of order 50 and rank 5 has a Schur error under 1e-13 at norm %d', (size) => {
    const driver = new Driver(buildExample(family, 50, 1, { rank: findExample(family).rank && 5, norm: size }), {
      method,
      balance: false,
    });
    const error = backwardError(decompose(driver));
    expect(driver.progress.outcome?.status).toBe('converged');
    expect(error).toBeLessThan(1e-13);
  });
});

test('singular and degenerate input converges', () => {
  const random = generator(5);
  const small = () => random.pick([0, 0, 0, 1, -1, 2]);
  for (let trial = 0; trial < 400; trial++) {
    const [size, rank] = [1 + (trial % 5), 1 + (trial % 3)];
    const block = (height, width) => Array.from({ length: height }, () => Array.from({ length: width }, small));
    const problem = [
      {
        kind: 'matrix-polynomial',
        coefficients: [
          build(rank, rank, (i, j) => Number(i === j)),
          ...Array.from({ length: size }, () => block(rank, rank)),
        ],
      },
      {
        kind: 'unitary-plus-low-rank',
        unitary: { diagonal: Array.from({ length: size }, () => random.pick([1, -1])) },
        x: block(size, rank),
        y: block(size, rank),
      },
      {
        kind: 'unitary-plus-low-rank',
        unitary: { rows: build(size, size, (i, j) => Number(i === (j + 1) % size)) },
        x: block(size, rank),
        y: block(size, rank),
      },
      polynomial(1, ...block(1, size + 2)[0]),
    ][trial % 4];
    const { status, eigenvalues } = solve(problem, { method });
    const a = referenceMatrix(problem);
    expect([status, eigenvalues.length], JSON.stringify(problem)).toEqual(['converged', a.length]);
    if (norm(a) > 0) expect(residualError(a, eigenvalues), JSON.stringify(problem)).toBeLessThan(1e-13);
  }
});
