import { describe, expect, test } from 'vitest';
import { inverseIteration } from '../../../src/core/methods/semiseparable/eigenvectors.ts';
import { reduceToSemiseparable } from '../../../src/core/methods/semiseparable/set-up.ts';
import { createState } from '../../../src/core/methods/semiseparable/state.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { Recorder } from '../../../src/core/trace/recorder.ts';
import { type Frame, factorize, type Options, type Problem } from '../../../src/index.ts';
import { EPS } from '../../support/complex.ts';
import { build, distance, multiply, norm, normBelow, shifted } from '../../support/dense.ts';
import { allNodes, matrixOf, multiplyOut } from '../../support/frames.ts';
import { SAMPLES } from '../../support/samples.ts';

function framesOf(problem: Problem, options?: Options): Frame[] {
  const { length, frame } = factorize(problem, 'inverse-iteration', options);
  return Array.from({ length }, (_, index) => frame(index));
}

const matrixNodeOf = ({ expression }: Frame) => allNodes(expression).find((node) => node.type === 'matrix');
const stripOf = (frame: Frame, name: string) => matrixNodeOf(frame).strips.find((one) => one.name === name).values;
const column = (values: number[]) => build(values.length, 1, (i) => values[i]);

const NAMES = [
  'a symmetric matrix',
  'a semiseparable matrix',
  'a block diagonal matrix',
  'a matrix of rank one',
  'a huge matrix',
  'a tiny matrix',
  'the zero matrix',
  'a matrix of order 1',
  'a matrix of order 2',
];

describe.each(NAMES)('inverse iteration on %s', (name) => {
  const frames = framesOf(SAMPLES[name]);
  const [s, first] = frames.slice(0, 2).map(matrixOf);
  const lambda = s[0][0][0] - first[0][0][0];
  const tolerance = 30 * s.length * EPS * norm(s);

  test('every frame after the first multiplies out to S − λI, and has a sentence', () => {
    for (const frame of frames.slice(1)) {
      expect(distance(matrixOf(frame), shifted(s, lambda))).toBeLessThanOrEqual(tolerance);
      expect(frame.text).not.toMatch(/NaN|undefined|Infinity/);
    }
  });

  test('it ends with a triangle and a unit eigenvector', () => {
    const last = frames.at(-1);
    const x = column(stripOf(last, 'x'));
    expect(normBelow(multiplyOut(matrixNodeOf(last), last.size), 1)).toBe(0);
    expect(norm(x)).toBeCloseTo(1, 14);
    expect(norm(multiply(shifted(s, lambda), x))).toBeLessThanOrEqual(tolerance);
  });
});

test('with a fixed shift, each solve solves its system, and the next takes the solution', () => {
  const frames = framesOf(buildExample('min-ij', 6), { shift: { fixed: 1.5 } });
  const system = shifted(
    build(6, 6, (i, j) => Math.min(i, j) + 1),
    1.5,
  );
  const sides = frames.filter(({ move }) => move === 'right-side').map((frame) => stripOf(frame, 'b'));
  const ends = frames.filter(({ move }) => move === 'normalize');
  expect(ends).toHaveLength(3);
  ends.forEach(({ index }, k) => {
    expect(distance(multiply(system, column(stripOf(frames[index - 1], 'x'))), column(sides[k]))).toBeLessThan(1e-13);
  });
  expect(sides.slice(1)).toEqual(ends.slice(0, 2).map((frame) => stripOf(frame, 'x')));
});

test('the trace gives the same bits as the eigenvector of the method', () => {
  const problem = buildExample('min-ij', 6);
  const lambda = 1 / (4 * Math.sin(Math.PI / 26) ** 2);
  const state = createState(problem, {}, false);
  expect(reduceToSemiseparable(state, 0, new Recorder())).toBe(1);
  const vector = [...inverseIteration(state, [[lambda, 0]]).data].filter((_, i) => i % 2 === 0);
  expect(stripOf(framesOf(problem, { shift: { fixed: lambda } }).at(-1), 'x')).toEqual(vector);
});

test('it says why it refuses a problem or a shift', () => {
  expect(() => framesOf(SAMPLES['a real matrix'])).toThrow(/needs a symmetric matrix/);
  expect(() => framesOf(buildExample('min-ij', 101))).toThrow(/limit of order 100/);
  expect(() => framesOf(buildExample('min-ij'), { shift: { fixed: 1e300 } })).toThrow(/times the norm/);
});
