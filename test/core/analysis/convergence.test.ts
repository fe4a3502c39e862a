import { describe, expect, test } from 'vitest';
import { convergenceCurves, frameAtWork, workAtFrame } from '../../../src/core/analysis/convergence.ts';
import { discoveriesOf } from '../../../src/core/analysis/discoveries.ts';
import { distance, EPS } from '../../../src/core/numeric/complex.ts';
import { entry } from '../../../src/core/numeric/matrix.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { record } from '../../../src/core/results/api.ts';
import { evaluate } from '../../../src/core/trace/evaluate.ts';

const problem = buildExample('random-complex', 6);
const run = record(problem, { method: 'qh' });

describe('convergence curves', () => {
  test('run from a sizeable coupling to a negligible one, once for each split', () => {
    const curves = convergenceCurves(run.sweeps, 'rotations');
    expect(curves).toHaveLength(5);
    expect(curves[0].slice(0, 3).map(({ work }) => work)).toEqual([0, 5, 10]);
    for (const curve of curves) {
      expect(curve[0].coupling).toBeGreaterThan(EPS);
      expect(curve[curve.length - 1].coupling).toBeLessThanOrEqual(2 * EPS);
    }
  });

  test('mark the exceptional shift that frees a cyclic matrix', () => {
    const { sweeps } = record(buildExample('cyclic-shift', 6), { method: 'hessenberg-qr' });
    expect(convergenceCurves(sweeps, 'sweeps')[0].find(({ mark }) => mark)).toMatchObject({
      work: 10,
      mark: 'exceptional',
    });
  });

  test.each(['sweeps', 'rotations'] as const)('lead from a frame to its place in %s and back', (unit) => {
    for (let index = run.sweeps[0].frames.first; index < run.length; index++) {
      expect(frameAtWork(run.sweeps, workAtFrame(run.sweeps, run.frame(index), unit), unit)).toBe(index);
    }
    expect(frameAtWork(run.sweeps, 1e9, unit)).toBe(run.length - 1);
  });
});

describe('an eigenvalue is discovered', () => {
  test.each([{}, { count: 2 }, { maxSweeps: 12 }])('in the frame where its row splits off, with %j', (options) => {
    const recording = record(problem, { method: 'qh', ...options });
    const discoveries = discoveriesOf(recording);
    expect(discoveries.length).toBeGreaterThan(0);
    for (const { value, row, frame } of discoveries) {
      const isAlone = (index: number): boolean =>
        [row - 1, row].every((k) => [-1, 5, ...recording.frame(index).splits].includes(k));
      expect([isAlone(frame - 1), isAlone(frame)]).toEqual([false, true]);
      expect(distance(entry(evaluate(recording.frame(frame).expression, 6), row, row), value)).toBeLessThan(1e-13);
    }
  });
});
