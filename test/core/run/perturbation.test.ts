import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import type { RotationNode } from '../../../src/core/trace/expression.ts';
import { matricesOf } from '../../../src/core/trace/frame.ts';
import { whyLocked } from '../../../src/core/trace/phrases.ts';
import { type Frame, type Options, record, solve, trace } from '../../../src/index.ts';
import { allNodes, denseMatricesOf } from '../../support/frames.ts';
import { SAMPLES } from '../../support/samples.ts';

const ANGLE = 1e-3;
const CASES: [sample: string, options: Options][] = [
  ['a symmetric matrix', {}],
  ['a real matrix', {}],
  ['a unitary matrix', {}],
  ['a complex polynomial', {}],
  ['a complex polynomial', { misfits: 2 }],
  ['a matrix polynomial', {}],
  ['a matrix polynomial', { z: 'implicit', groupTurnovers: true }],
  ['a unitary diagonal plus rank 2', {}],
  ['a complex matrix', { diagonal: { entries: [1, [0, 2], -1, 0, 0.5] } }],
  ['a complex matrix', { pole: 2 }],
];

const rotationsOf = (frame: Frame): RotationNode[] =>
  matricesOf(frame)
    .flatMap(allNodes)
    .filter((node) => node.type === 'rotation');

const numbersOf = (frame: Frame): number[] => denseMatricesOf(frame).flat(3);
const largestGap = (a: number[], b: number[]): number => Math.max(...a.map((x, i) => Math.abs(x - b[i])));

/** The sums of the first powers of the eigenvalues, which do not depend on their order. */
const powerSums = (values: [number, number][]): number[] =>
  [1, 2, 3].flatMap((power) =>
    [Math.cos, Math.sin].map((part) =>
      values.reduce((sum, [re, im]) => sum + Math.hypot(re, im) ** power * part(power * Math.atan2(im, re)), 0),
    ),
  );

describe.each(Object.values(METHODS))('under $id', ({ id: method, whyUnsuitable, options: known }) => {
  test('a rotation of any kind of step either changes the run, or is refused with a reason', () => {
    const tried = new Set<string>();
    const faults: string[] = [];
    for (const [name, extra] of CASES) {
      const [problem, options] = [SAMPLES[name], { ...extra, method }];
      if (whyUnsuitable(problem, options) || Object.keys(extra).some((key) => !known.includes(key as keyof Options)))
        continue;
      const frames = [...trace(problem, options)];
      const plain = solve(problem, options);
      for (const frame of frames) {
        for (const node of rotationsOf(frame)) {
          const place = `${frame.move} in ${frame.sweep > 0 ? 'a sweep' : 'the set-up'}, ${node.id} (${node.role})`;
          if (tried.has(place)) continue;
          tried.add(place);
          const interventions = [{ frame: frame.index, rotation: node.id ?? '', angle: ANGLE }];
          const reason = whyLocked(node);
          if (reason) {
            expect(() => solve(problem, { ...options, interventions })).toThrow(node.id ? reason : 'has no rotation');
            continue;
          }
          const run = record(problem, { ...options, interventions });
          const next = frames[frame.index + 1];
          if (next && next.size === run.frame(next.index).size) {
            if (largestGap(numbersOf(run.frame(next.index)), numbersOf(next)) < 1e-12)
              faults.push(`${name}, ${place}: the next matrix is the same`);
          }
          const moved = largestGap(powerSums(run.result.eigenvalues), powerSums(plain.eigenvalues)) > 1e-11;
          if (moved === (run.result.status === 'converged'))
            faults.push(`${name}, ${place}: ${run.result.status}, and the eigenvalues ${moved ? 'moved' : 'stayed'}`);
        }
      }
    }
    expect(tried.size).toBeGreaterThan(3);
    expect(faults).toEqual([]);
  });
});

test.each([0, 1e-30])('a turn by %s is lost in rounding, and is not said to change the matrix', (angle) => {
  const problem = SAMPLES['a real matrix'];
  const frame = [...trace(problem, { method: 'qh' })].find(({ move }) => move === 'turnover') as Frame;
  const interventions = [{ frame: frame.index, rotation: 'misfit', angle }];
  expect(solve(problem, { method: 'qh', interventions })).toEqual(solve(problem, { method: 'qh' }));
});
