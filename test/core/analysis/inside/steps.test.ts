import { beforeAll, describe, expect, test } from 'vitest';
import { readDeflation, splitsWith } from '../../../../src/core/analysis/inside/deflation.ts';
import { columnFor, readFirstRotation } from '../../../../src/core/analysis/inside/first-rotation.ts';
import { toldAt } from '../../../../src/core/analysis/inside/inner.ts';
import { type Pass, type Passage, passWith, readPass } from '../../../../src/core/analysis/inside/pass.ts';
import type { Step } from '../../../../src/core/analysis/inside/step.ts';
import { METHODS } from '../../../../src/core/methods/registry/index.ts';
import { toRows } from '../../../../src/core/numeric/matrix.ts';
import type { SmallStep } from '../../../../src/core/trace/composite.ts';
import type { MatrixNode, RotationNode } from '../../../../src/core/trace/expression.ts';
import { matricesOf } from '../../../../src/core/trace/frame.ts';
import { type Frame, type Options, type Problem, record, trace } from '../../../../src/index.ts';
import { type Complex, complex, gap, minus, modulus, times } from '../../../support/complex.ts';
import { dense, distance, multiply, norm, rotation } from '../../../support/dense.ts';
import { allNodes, matrixOf } from '../../../support/frames.ts';
import { polynomial, SAMPLES } from '../../../support/samples.ts';

function stepsOf(problem: Problem, options: Options): Step[] {
  const [recording, frames] = [record(problem, options), [...trace(problem, options)]];
  return frames.map((frame, index) => ({
    frame,
    before: frames[index - 1] ?? frame,
    frameAt: (i: number) => frames[i],
    get told() {
      return toldAt(recording, index);
    },
  }));
}

const RUNS: [string, Options][] = [
  ['a complex matrix', {}],
  ['a symmetric matrix', {}],
  ['a real matrix', {}],
  ['a unitary matrix', {}],
  ['a complex polynomial', {}],
  ['a matrix polynomial', {}],
  ['a real polynomial', { misfits: 2 }],
  ['a complex matrix', { diagonal: { entries: [1, [0, 2], -1, 0, 0.5] } }],
  ['a Hessenberg-like matrix', { pole: [1, 1] }],
];

/** The sine of the angle between two pairs. */
const skew = ([a, b]: Complex[], [c, d]: Complex[]): number =>
  modulus(minus(times(a, d), times(b, c))) / norm([[a, b]]) / norm([[c, d]]);

/** The first similarity of a sweep from this frame on that the shift has fixed. */
function fixedRotation(steps: Step[], from: number): RotationNode {
  if (steps[from].frame.left) return steps[from].frame.left as RotationNode;
  const { frame } = steps.slice(from).find((step) => step.frame.by && step.told?.kind === 'aim') ?? {};
  const next = steps[from + 1].frame.expression;
  return (frame?.op === 'similarity' ? frame.by : allNodes(next).find(({ id }) => id === 'Q0')) as RotationNode;
}

function routeGap({ before, from }: Pass, { entering, bulged, cleared, leaving, after }: Passage): number {
  const [t, b, c, u] = [before, bulged, cleared, after].map((block) => dense(toRows(block)));
  const [g, h] = [rotation(2, 0, entering.c, entering.s), rotation(2, 0, leaving.c, leaving.s)];
  const [inwards, outwards] = from === 'right' ? [multiply(t, g), multiply(h, u)] : [multiply(g, t), multiply(u, h)];
  return (distance(inwards, b) + distance(outwards, c) + modulus(u[1][0])) / (norm(t) + norm(c));
}

describe.each(Object.values(METHODS))('$id', (method) => {
  const runs = RUNS.filter(
    ([name, options]) =>
      !method.whyUnsuitable(SAMPLES[name], options) &&
      Object.keys(options).every((option) => method.options.includes(option as 'balance')),
  ).filter(([, options], k) => k < 1 || Object.keys(options).length > 0 || !method.options.includes('diagonal'));

  describe.each(runs)('on %s, with options %j', (name, variant) => {
    const options = { ...variant, method: method.id };
    let steps: Step[];
    beforeAll(() => {
      steps = stepsOf(SAMPLES[name], options);
      return () => steps.splice(0);
    });

    test('every pass is told, and its two routes give the same block, also for another angle', () => {
      for (const step of steps) {
        const { op, move, row, expression } = step.frame;
        const pass = readPass(step);
        const bulges = allNodes(expression).flatMap((node) => (node.type === 'matrix' && node.bulges) || []);
        const inTriangle = op === 'bulge' && bulges.length === 1 && `${bulges[0]}` === `${[row + 1, row]}`;
        if (inTriangle || (op === 'pass' && !['lift', 'rejoin'].includes(move))) expect(pass, move).toBeDefined();
        if (!pass) continue;
        expect(routeGap(pass, pass), move).toBeLessThan(1e-13);
        expect(routeGap(pass, passWith(pass, 0.7)), move).toBeLessThan(1e-14);
      }
    });

    test.skipIf(method.id.startsWith('explicit'))('the first rotation points along the vector of the shift', () => {
      const aimed = steps.filter(({ frame }) => frame.sweep === 1 || frame.sweep === 4).filter(readFirstRotation);
      expect(aimed.length).toBeGreaterThan(0);
      for (const step of aimed) {
        const { column } = readFirstRotation(step)?.aim ?? { column: [] };
        const { c, s, row } = fixedRotation(steps, step.frame.index);
        const lower = column.length > 2 && row > step.frame.row;
        const rest: Complex = column.length > 2 ? [norm([column.slice(1)]), 0] : column[1];
        expect(skew(lower ? column.slice(1) : [column[0], rest], [complex(c), complex(s)])).toBeLessThan(1e-12);
      }
    });

    test.skipIf(method.id.startsWith('explicit'))('a dragged shift gives the vector of a run with that shift', () => {
      const aimOf = (all: Step[]) => all.map((step) => step.frame.sweep === 1 && readFirstRotation(step)).find(Boolean);
      const [from, to] = [0.3, -0.8].map((re) => {
        const first = aimOf(
          stepsOf(SAMPLES[name], {
            ...options,
            count: 1,
            maxSweeps: 1,
            interventions: [{ sweep: 1, shift: [re, method.id === 'double-shift-qr' ? 0.5 : 0] }],
          }),
        );
        if (!first) throw new Error('The first sweep has no first rotation.');
        return first.aim;
      });
      expect(distance([columnFor(from, to.shift)], [to.column])).toBeLessThan(1e-13 * norm([to.column]));
    });

    test('a deflation has passed its test, and drops next to nothing', () => {
      const deflations = steps.filter(({ frame }) => frame.op === 'deflation' && frame.move !== 'drop');
      expect(deflations.length).toBeGreaterThan(0);
      for (const step of deflations) {
        const deflation = readDeflation(step);
        if (!deflation?.entries) throw new Error('A deflation is not told.');
        const { row, entries } = deflation;
        expect(splitsWith(deflation, 1)).toContain(row);
        expect(entries.before.corner).toBeLessThan(1e-13);
        const matrices = matricesOf(step.before).map((expression) => matrixOf({ ...step.before, expression }));
        const { first, moduli } = entries.before;
        const shares = matrices.map((a) => modulus(a[first][first + 1]) / norm(a));
        expect(moduli[0][1]).toBeCloseTo(Math.hypot(...shares), 12);
      }
    });
  });
});

function composites(problem: Problem, options: Options, move: string): [SmallStep[], Frame, Frame][] {
  const found = stepsOf(problem, options).flatMap(({ frame, before, told }): [SmallStep[], Frame, Frame][] =>
    frame.move === move ? [[told?.kind === 'composite' ? told.steps : [], before, frame]] : [],
  );
  expect(found.length).toBeGreaterThan(0);
  return found;
}

const storedIn = ({ expression }: Frame): MatrixNode =>
  allNodes(expression).find((node) => node.type === 'matrix' && node.strips) as MatrixNode;

describe('a restoration', () => {
  const bandOf = (frame: Frame) => storedIn(frame).compact?.map(({ values }) => values.map(complex));
  const shown = ({ excerpts }: SmallStep) => excerpts[0].rows.map(({ values }) => values);
  const plain = (value: unknown) => JSON.stringify(value);

  test.each(['unitary', 'truncate', 'divide'] as const)('(%s) leads from the last band to the next', (restoration) => {
    for (const name of ['a real polynomial', 'a matrix polynomial']) {
      for (const [steps, before, frame] of composites(
        SAMPLES[name],
        { method: 'givens-weight', restoration },
        'restore',
      )) {
        expect(plain(shown(steps[0]))).toBe(plain(bandOf(before)));
        expect(plain(shown(steps[steps.length - 1]))).toBe(plain(bandOf(frame)));
        const rank = name === 'a real polynomial' ? 1 : 2;
        expect(steps).toHaveLength(2 + frame.size * (restoration === 'unitary' ? 2 + 2 * rank : 1));
        for (const { readings = [] } of steps) for (const [, x] of readings) expect(modulus(x)).toBeLessThan(1e-9);
      }
    }
  });

  test('that is skipped ends at the row where S is too far from the identity', () => {
    const options: Options = { method: 'givens-weight', balance: false };
    for (const [steps] of composites(polynomial(1, 3e9, -2e9, 1e9, 7e9, 1), options, 'restore-skipped')) {
      expect(modulus(steps.at(-1)?.readings?.[0][1] ?? [0, 0])).toBeGreaterThan(1e-10);
    }
  });
});

test.each([1, 2, 3, 4] as const)('the small steps of update %i end in the generators of the run', (update) => {
  for (const name of ['a real polynomial', 'a complex polynomial']) {
    for (const [steps, , frame] of composites(SAMPLES[name], { method: 'companion-generators', update }, 'update')) {
      const strips = new Map(storedIn(frame).strips?.map(({ name, values }) => [name, values]));
      const solved = steps.filter(({ row }) => row !== undefined);
      expect(solved).toHaveLength(update === 3 ? (strips.get('z')?.length ?? -1) : 0);
      const found = [...steps[steps.length - 1].excerpts, ...solved.map(({ excerpts }) => excerpts[2])];
      for (const { name, rows } of found)
        for (const { row, values } of rows)
          for (const x of values) expect(gap(x, strips.get(name)?.[row] ?? 9)).toBe(0);
    }
  }
});
