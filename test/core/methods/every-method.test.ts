import { beforeAll, describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { factorsOf, matricesOf } from '../../../src/core/trace/frame.ts';
import { type Frame, type Options, type Problem, type Result, record, solve, trace } from '../../../src/index.ts';
import { AWKWARD } from '../../support/awkward.ts';
import { type Complex, EPS, over, plus } from '../../support/complex.ts';
import { add, adjoint, dense, distance, inverse, multiply, norm, unitarityError } from '../../support/dense.ts';
import { allNodes, denseMatricesOf, factorOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix, PENCILS, referenceMatrix, SAMPLES, VARIANTS } from '../../support/samples.ts';
import { backwardError } from '../../support/spectrum.ts';

/** The methods that compress their state, and so promise less than the rest. */
const LOOSE_TOLERANCES: Record<string, number> = { 'givens-weight': 1e-5, 'companion-generators': 1e-5 };

/** Any attempt to change it throws. */
function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Where JSON would lose or change something. It drops undefined fields and the sign of zero, which mean nothing. */
function unfitForJson(value: unknown): boolean {
  if (typeof value === 'number') return !Number.isFinite(value);
  if (Array.isArray(value)) return value.some((item) => item === undefined || unfitForJson(item));
  if (typeof value !== 'object' || value === null) return ['function', 'bigint', 'symbol'].includes(typeof value);
  return Object.getPrototypeOf(value) !== Object.prototype || Object.values(value).some(unfitForJson);
}

/** A pencil is judged by (A + B)⁻¹ B, whose eigenvalues are 1 / (λ + 1), and so 0 for an infinite λ. */
function errorOf(problem: Problem, { eigenvalues, infinite = 0 }: Result): number {
  if (problem.kind !== 'pencil') return backwardError(referenceMatrix(problem), eigenvalues);
  const [a, b] = [dense(problem.a), dense(problem.b)];
  const images = eigenvalues.map((value) => over([1, 0], plus(value, [1, 0])));
  return backwardError(multiply(inverse(add(a, b)), b), [...images, ...Array<Complex>(infinite).fill([0, 0])]);
}

const PROBLEMS = { ...SAMPLES, ...PENCILS };

const label = ({ index, move }: Frame) => `frame ${index}, ${move}`;

describe.each(Object.values(METHODS))('$id', (method) => {
  const tolerance = (size: number) => LOOSE_TOLERANCES[method.id] ?? 30 * size * EPS;
  const takes = (problem: Problem, options: Options = {}) => method.whyUnsuitable(problem, options) === undefined;
  const reads = (options: Options) => Object.keys(options).every((name) => method.options.includes(name as 'balance'));
  const runs = [...Object.keys(PROBLEMS).map((name): [string, Options] => [name, {}]), ...VARIANTS].filter(
    ([name, options]) => reads(options) && takes(PROBLEMS[name], options),
  );

  test('takes at least one of the samples', () => {
    expect(runs).not.toEqual([]);
  });

  describe.each(runs)('on %s, with options %j', (name, variant) => {
    const problem = deepFreeze(structuredClone(PROBLEMS[name]));
    const options = deepFreeze({ ...structuredClone(variant), method: method.id });
    let frames: Frame[];
    const framesWhere = (faulty: (frame: Frame, index: number) => unknown) => frames.filter(faulty).map(label);

    beforeAll(() => {
      frames = [...trace(problem, options)];
      // Frames that are kept slow down every later garbage collection.
      return () => frames.splice(0);
    });

    test('converges with a small backward error, and leaves its frozen arguments alone', () => {
      const result = solve(problem, options);
      expect(result.status).toBe('converged');
      expect(errorOf(problem, result)).toBeLessThan(tolerance(result.eigenvalues.length + (result.infinite ?? 0)));
    });

    test('every matrix of a frame multiplies out to Qᴴ (that of the last frame) Z', () => {
      const matrices = frames.map(denseMatricesOf);
      const faulty = framesWhere((frame, index) => {
        const { op, by, size, sweep } = frame;
        if (index === 0) return op !== 'start';
        if (op === 'setup') return sweep !== 0;
        if (op === 'similarity' && !by) return true;
        const isMoved = Object.values(factorsOf(frame)).some(Boolean);
        if (op === 'equivalence' && !isMoved) return true;
        const [q, z] = isMoved ? [factorOf([frame], 'left'), factorOf([frame], 'right')] : [];
        if (isMoved && !(Math.max(unitarityError(q), unitarityError(z)) < 10 * size * EPS)) return true;
        return matrices[index - 1].some((last, k) => {
          const expected = isMoved ? multiply(adjoint(q), last, z) : last;
          return !(distance(matrices[index][k], expected) <= tolerance(size) * norm(last));
        });
      });
      expect(faulty).toEqual([]);
    });

    test('frames survive JSON, and name each node once', () => {
      expect(framesWhere(unfitForJson)).toEqual([]);
      const repeatsAnId = (frame: Frame) => {
        const ids = matricesOf(frame)
          .flatMap(allNodes)
          .flatMap(({ id }) => id ?? []);
        return new Set(ids).size < ids.length;
      };
      expect(framesWhere(repeatsAnId)).toEqual([]);
    });

    test('every frame has a sentence, and a line in the listing that applies to it', () => {
      const { setup, fallback, sweep } = method.listings;
      const listingOf = (frame: Frame) => (frame.sweep === 0 ? setup : frame.shift?.fallback ? fallback : sweep);
      expect(framesWhere((f) => !listingOf(f)?.lines.some(({ moves }) => moves?.includes(f.move)))).toEqual([]);
      expect(framesWhere(({ title, text }) => !title || !text || /NaN|undefined|Infinity/.test(text))).toEqual([]);
    });

    test('solve, trace and record give the same bits and counts, in whatever order frames are asked for', () => {
      const [result, recording, random] = [solve(problem, options), record(problem, options), generator(1)];
      const counts: Record<string, number> = {};
      for (const { op, sweep } of frames) if (sweep > 0) counts[op] = (counts[op] ?? 0) + 1;
      expect(recording.result).toEqual(result);
      expect([recording.length, result.sweeps, result.operations]).toEqual([
        frames.length,
        frames.at(-1)?.sweep,
        counts,
      ]);

      const visits = [
        ...frames.slice(-10).reverse(),
        ...Array.from({ length: 20 }, () => random.pick(frames)),
        frames[0],
      ];
      const differing = visits.filter(
        (frame) => JSON.stringify(recording.frame(frame.index)) !== JSON.stringify(frame),
      );
      expect(differing.map(label)).toEqual([]);
    });
  });

  const awkward = Object.entries(AWKWARD)
    .map(([family, make], seed) => {
      const random = generator(seed);
      const all = Array.from({ length: 40 }, (_, trial) => make(random, 2 + (trial % 4)));
      return [family, all.filter((rows) => takes(matrix(rows)))] as const;
    })
    .filter(([, taken]) => taken.length > 0);

  test.each(awkward)('converges with a small backward error on %s matrices', (_, matrices) => {
    const failures = matrices.filter((rows, trial) => {
      const options: Options = {
        method: method.id,
        shift: trial % 3 ? 'wilkinson' : 'rayleigh',
        balance: trial % 5 > 0,
      };
      const { status, eigenvalues } = solve(matrix(rows), options);
      // A subnormal eigenvalue cannot be stored to relative accuracy.
      const allowed = tolerance(rows.length) + (rows.length * Number.MIN_VALUE) / norm(rows);
      return status !== 'converged' || !(backwardError(rows, eigenvalues) <= allowed);
    });
    expect(failures).toEqual([]);
  });

  // Unwatched, a deflation test may settle for bounds.
  test.each(awkward)('solve and record split at the same moments on %s matrices', (_, matrices) => {
    for (const rows of matrices.slice(0, 12)) {
      const options: Options = { method: method.id };
      expect(solve(matrix(rows), options)).toEqual(record(matrix(rows), options).result);
    }
  });
});
