import { describe, expect, test } from 'vitest';
import { rationalQz } from '../../../src/core/methods/pencil/methods.ts';
import { poleOfRatio } from '../../../src/core/methods/pencil/poles.ts';
import { scaledPencil } from '../../../src/core/methods/pencil/prepare.ts';
import type { PencilState } from '../../../src/core/methods/pencil/state.ts';
import { toRows } from '../../../src/core/numeric/matrix.ts';
import { decompose } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { Recorder } from '../../../src/core/trace/recorder.ts';
import { type Frame, type Options, type Problem, record, solve, trace } from '../../../src/index.ts';
import { complex, EPS, modulus, over, type Scalar, times } from '../../support/complex.ts';
import {
  adjoint,
  build,
  type Dense,
  dense,
  diag,
  distance,
  inverse,
  mapEntries,
  multiply,
  norm,
  normBelow,
  subtract,
} from '../../support/dense.ts';
import { distanceUpToPhases } from '../../support/explicit-steps.ts';
import { allNodes, denseMatricesOf, endOfSweep, factorOf, framesOfSweep, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { cyclicShift, matrix, PENCILS, pencil, polynomial } from '../../support/samples.ts';
import { spectrumError } from '../../support/spectrum.ts';

type Poles = NonNullable<Options['poles']>;

const METHODS = ['qz', 'rational-qz'] as const;
const rows = (text: string): number[][] => text.split(';').map((row) => row.trim().split(' ').map(Number));
const close = (values: number[], digits = 5) => values.map((x) => expect.closeTo(x, digits));
const ratios = ([a, b]: Dense[]): number[] => a.map((row, i) => over(row[i], b[i][i])[0]);
const oneSweep = (shift: Scalar, options: Options): Options => ({
  ...options,
  balance: false,
  shift: { fixed: shift },
  maxSweeps: 1,
});
const polesOf = ({ b }: Frame) => allNodes(b).find((node) => node.type === 'matrix').poles;

const random = generator(7);
const GENERIC = pencil(random.matrix(6), random.matrix(6));
const SHIFT: Scalar = [1, 0.5];

/** The pencil U A V, U B V, for unitary U and V. */
function hidden(a: Dense, b: Dense): Problem {
  const [u, v] = [random.unitary(a.length), random.unitary(a.length)];
  return pencil(multiply(u, a, v), multiply(u, b, v));
}

describe('the worked examples', () => {
  const A = rows('1 2 3; 4 5 6; 0 7 8');
  /** A rotation and its negative do the same. */
  const cosine = (c: number, s: number): number => c * Math.sign(s);

  test('a QZ step', () => {
    const frames = [...trace(pencil(A, rows('2 1 1; 0 1 1; 0 0 3')), oneSweep(1, { method: 'qz' }))];
    const turns = framesOfSweep(frames, 1).filter(({ op }) => op === 'equivalence');
    expect(turns.map(({ left, right }) => `${left ? 'left' : 'right'} ${(left ?? right).row}`)).toEqual([
      'left 0',
      'right 0',
      'left 1',
      'right 1',
    ]);
    expect(turns.map(({ left, right }) => cosine((left ?? right).c, (left ?? right).s))).toEqual(
      close([-0.242536, -0.529999, -0.267112, 0.164307]),
    );
    expect(ratios(denseMatricesOf(endOfSweep(frames, 1)))).toEqual(close([2.029412, 2.612291, 1.125167]));
  });

  test('a rational QZ step, from the poles 2 and 7', () => {
    // A run would first make B triangular, so the sweep is called on its own.
    const state = rationalQz.create(pencil(A, rows('2 1 1; 2 3 1; 0 1 3')), { poles: [-1] }, false);
    state.poles.held = [2, 7].map((pole) => poleOfRatio(state, [pole, 0]));
    const [recorder, cosines, poles] = [new Recorder(), [] as number[], new Set<string>()];
    recorder.watch(({ op }) => {
      if (op === 'equivalence') cosines.push(cosine(state.rotation[0], state.rotation[2]));
      poles.add(state.poles.held.map(({ value }) => value).join());
    });
    rationalQz.sweep(state, { first: 0, last: 2 }, { kind: 'fixed', value: [1, 0] }, recorder);
    expect(cosines).toEqual(close([-0.447214, -0.585491, -0.285714, 0.459908]));
    expect([...poles]).toEqual(['2,7', '1,7', '7,1', '7,-1']);
    expect(ratios([state.a, state.b].map((m) => dense(toRows(m))))).toEqual(close([0.828125, 2.648812, 1.370616]));
  });

  test.each(METHODS)('a zero on the diagonal of B, under %s', (method) => {
    const { eigenvalues, infinite } = solve(pencil(A, rows('2 1 1; 0 0 1; 0 0 3')), { method });
    expect(spectrumError(eigenvalues, [-3 + 1.5 * Math.SQRT2, -3 - 1.5 * Math.SQRT2])).toBeLessThan(1e-13);
    expect(infinite).toBe(1);
  });

  test.each([true, false])('a quadratic whose determinant is −729 (z + 2)(z + 3), with balance: %s', (balance) => {
    const texts = ['5 -4 2; -4 5 2; 2 2 8', '21 -12 18; -12 9 -6; 18 -6 24', '22 -14 25; -14 22 -2; 25 -2 28'];
    const problem: Problem = { kind: 'matrix-polynomial', coefficients: texts.map(rows) };
    const { eigenvalues, infinite } = solve(problem, { method: 'qz', balance });
    expect(spectrumError(eigenvalues, [-2, -3])).toBeLessThan(1e-11);
    expect(infinite).toBe(4);
    expect([...trace(problem, { method: 'qz', balance })].filter(({ move }) => move === 'drop')).toHaveLength(4);
  });

  test.each<[Poles, number[]]>([
    [[7], [0.3086, 0.3, 0.72, 0.5556]],
    [
      [7, 'infinity'],
      [0.9259, 0.2449, 0.6573, 0.4303],
    ],
  ])('with the poles %j and the shift 3.5, the couplings shrink at the predicted rates', (poles, rates) => {
    const problem = matrix(build(5, 5, (i, j) => (i === j ? 2 ** i : Number(i > j))));
    const interventions = Array.from({ length: 205 * 4 }, (_, k) => ({ sweep: k >> 2, deflate: 'forbid', row: k & 3 }));
    const driver = new Driver(problem, {
      ...oneSweep(3.5, { method: 'rational-qz', poles }),
      interventions,
      maxSweeps: 204,
    });
    const couplingsAfter = (sweeps: number): number[] => {
      while (driver.progress.sweeps < sweeps) driver.advance();
      return [...driver.progress.couplings.subarray(0, 4)];
    };
    const [before, after] = [couplingsAfter(192), couplingsAfter(204)];
    expect(after.map((coupling, k) => (coupling / before[k]) ** (1 / 12))).toEqual(close(rates, 3));
    const { a, b } = driver.state as PencilState;
    expect(ratios([a, b].map((m) => dense(toRows(m))))).toEqual(close([8, 16, 1, 2, 4], 3));
  });
});

describe('one sweep', () => {
  const less = (a: Dense, z: Scalar, b: Dense): Dense =>
    subtract(
      a,
      mapEntries(b, (x) => times(x, complex(z))),
    );
  /** Zero if the first k columns of the unitary matrix span those of the other. */
  const spanError = (u: Dense, m: Dense, k: number): number =>
    norm(
      multiply(adjoint(u), m)
        .slice(k)
        .map((row) => row.slice(0, k)),
    ) / norm(m);

  test.each<[Options['method'], Poles]>([
    ['qz', ['infinity']],
    ['rational-qz', ['infinity']],
    ['rational-qz', [0]],
    ['rational-qz', [2, 'infinity', [0, -1], 0]],
  ])('of %s with the poles %j is subspace iteration with (A − μB)(A − κB)⁻¹', (method, poles) => {
    const options = oneSweep(SHIFT, { method, poles });
    const frames = [...trace(GENERIC, options)];
    const [a, b] = denseMatricesOf(endOfSweep(frames, 0));
    const [q, z] = (['left', 'right'] as const).map((side) => factorOf(framesOfSweep(frames, 1), side));
    const denominator = (k: number, pole = poles[k % poles.length]) =>
      inverse(pole === 'infinity' ? b : less(a, pole, b));
    for (let k = 1; k < 6; k++) {
      expect(spanError(q, multiply(less(a, SHIFT, b), denominator(k - 1)), k)).toBeLessThan(1e-13);
      expect(spanError(z, multiply(denominator(k), less(a, SHIFT, b)), k)).toBeLessThan(1e-13);
    }
    const told = Array.from({ length: 5 }, (_, k) => poles[k % poles.length]).map((x) =>
      x === 'infinity' ? null : complex(x),
    );
    expect(record(GENERIC, options).sweeps[0].poles).toEqual(poles.length > 1 ? told : told[0] ? [told[0]] : undefined);
  });

  test.each<[Options, Poles]>([
    [{ method: 'hessenberg-qr' }, ['infinity']],
    [{ method: 'qh' }, [0]],
    [{ method: 'zigzag', pattern: 'lrrlr' }, ['infinity', 0, 0, 'infinity', 0]],
    [{ method: 'zigzag', pattern: 'rllrl' }, [0, 'infinity', 'infinity', 0, 'infinity']],
  ])('of %j on A B⁻¹ is one of rational QZ with the poles %j', (options, poles) => {
    const frames = [...trace(GENERIC, oneSweep(SHIFT, { method: 'rational-qz', poles }))];
    const [a, b] = denseMatricesOf(endOfSweep(frames, 0));
    const theirs = [...trace(matrix(multiply(a, inverse(b))), oneSweep(SHIFT, options))];
    expect(distanceUpToPhases(similarityOf(theirs), factorOf(framesOfSweep(frames, 1), 'left'))).toBeLessThan(1e-11);
  });

  test('shows the shift going down among the poles, which are the ratios of the entries, in the user’s units', () => {
    const problem = pencil(
      mapEntries(random.matrix(4), (x) => times(x, [1024, 0])),
      random.matrix(4),
    );
    const options: Options = {
      method: 'rational-qz',
      poles: [100, 'infinity', 0, -300],
      shift: { fixed: 500 },
      maxSweeps: 1,
    };
    const settled = framesOfSweep([...trace(problem, options)], 1).filter(({ move }) => /(pole|left)-apply/.test(move));
    expect(
      settled.map((frame) =>
        polesOf(frame)
          .map(({ value, isShift }) => (isShift ? `μ${value}` : value))
          .join(),
      ),
    ).toEqual(['μ500,infinity,0', 'infinity,μ500,0', 'infinity,0,μ500', 'infinity,0,-300']);
    const [a, b] = denseMatricesOf(settled[3]);
    expect([modulus(b[1][0]), modulus(a[2][1])]).toEqual([0, 0]);
    expect(over(a[3][2], b[3][2])[0] * 2 ** settled[3].exponent).toBeCloseTo(-300, 9);
  });
});

describe.each(METHODS)('%s', (method) => {
  const descriptor = hidden(
    diag([3, -1, 0, 0, 1, 1, 1]),
    build(7, 7, (i, j) => Number(i < 4 ? i === j : j === i + 1)),
  );

  test('counts an infinite Jordan block that rounding has hidden, and finds zeros exactly', () => {
    const { eigenvalues, infinite, status } = solve(descriptor, { method });
    expect([status, infinite, eigenvalues.slice(2)]).toEqual(['converged', 3, dense([[0, 0]])[0]]);
    expect(spectrumError(eigenvalues, [3, -1, 0, 0])).toBeLessThan(1e-13);
  });

  test('counts only finite values towards the option count', () => {
    const { eigenvalues, infinite, sweeps } = solve(descriptor, { method, count: 3 });
    expect([eigenvalues.length, infinite, sweeps > 0]).toEqual([3, 3, true]);
  });

  test.each<[string, Problem]>([
    ['zero', pencil([[0]], [[0]])],
    ['with no null vector in common', hidden(dense(rows('0 1 0; 0 0 1; 0 0 0')), dense(rows('1 0 0; 0 0 0; 0 0 1')))],
    ['and quadratic', { kind: 'matrix-polynomial', coefficients: ['0 0; 0 1', '0 1; 1 0', '1 0; 0 0'].map(rows) }],
  ])('gives no values for a problem that is singular, %s', (_, problem) => {
    const run = record(problem, { method });
    expect(run.result).toMatchObject({ status: 'breakdown', singular: true, eigenvalues: [], sweeps: 0 });
    expect(run.frame(run.length - 1).move).toBe('singular');
  });

  test('does not take badly scaled rows and columns for a lack of rank', () => {
    const { a, b } = hidden(diag([1, 2, 3]), diag([1, 1, 1]));
    const graded = (m: Dense) => mapEntries(m, (x, i, j) => times(x, [1e-100 ** i * 1e40 ** j, 0]));
    const { eigenvalues } = solve(pencil(graded(a), graded(b)), { method });
    expect(spectrumError(eigenvalues, [1, 2, 3])).toBeLessThan(1e-13);
  });

  test('tells an eigenvalue that overflows from an infinite one', () => {
    const result = solve(pencil([[1e300]], [[1e-300]]), { method });
    expect(result).toMatchObject({ status: 'breakdown', infinite: 0, message: expect.stringContaining('too large') });
  });

  test('scales the roots of a polynomial of high degree finely enough to keep them all finite', () => {
    const { eigenvalues } = solve(polynomial(1, ...Array(99).fill(0), -(1.41 ** 100)), { method });
    expect(eigenvalues.map(modulus)).toEqual(close(Array(100).fill(1.41), 11));
  });

  test('keeps Q and Z on request, and that changes nothing', () => {
    const problem = PENCILS['a pencil with a zero and an infinite Jordan block'];
    const driver = new Driver(problem, { method });
    const state = driver.state as PencilState;
    const { left, p } = decompose(driver);
    expect(driver.finishUnchecked().eigenvalues).toEqual(solve(problem, { method }).eigenvalues);
    const [q, z] = [left, p].map((m) => dense(toRows(m)));
    for (const name of ['a', 'b'] as const) {
      const [first, last] = [scaledPencil(problem, {}), state].map((one) => dense(toRows(one[name])));
      expect(normBelow(last, 1)).toBe(0);
      expect(distance(multiply(adjoint(q), first, z), last)).toBeLessThan(100 * EPS * norm(first));
    }
  });
});

describe('a shift on the pole', () => {
  test('makes another pole enter, and an exceptional shift follows if that is not enough', () => {
    const { result, sweeps } = record(matrix(cyclicShift(5)), {
      method: 'rational-qz',
      poles: ['infinity', 'infinity', 'infinity', 'infinity', 0],
    });
    expect(sweeps[0].shift.fallback).toContain('undo the step');
    expect(sweeps[9].shift.kind).toBe('exceptional');
    expect(result.status).toBe('converged');
  });

  test('does nothing when it is fixed, and the run says so', () => {
    const result = solve(GENERIC, { method: 'rational-qz', poles: [2], shift: { fixed: 2 } });
    expect(result).toMatchObject({ status: 'stalled', sweeps: 1, message: expect.stringContaining('does nothing') });
  });
});
