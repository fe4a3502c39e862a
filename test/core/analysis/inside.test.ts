import { afterAll, describe, expect, test } from 'vitest';
import { readFusion, termsOfSine } from '../../../src/core/analysis/inside/fusion.ts';
import { insideOf } from '../../../src/core/analysis/inside/kinds.ts';
import {
  type RotationInside,
  readRotation,
  splitRotation,
  withPhases,
} from '../../../src/core/analysis/inside/rotation.ts';
import { routeOf, swung, type Vector, whatToShow } from '../../../src/core/analysis/inside/routes.ts';
import { readSeveral } from '../../../src/core/analysis/inside/several.ts';
import { inTurnedAxes, readSimilarity } from '../../../src/core/analysis/inside/similarity.ts';
import type { Step } from '../../../src/core/analysis/inside/step.ts';
import { readTurnover, remaindersOf, type TurnoverInside } from '../../../src/core/analysis/inside/turnover.ts';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { angleOf, isRealRotation, type Rotation, rotationBy, turned } from '../../../src/core/rotations/single.ts';
import { factorize } from '../../../src/core/run/factorize.ts';
import { type Frame, type Options, trace } from '../../../src/index.ts';
import { bestView, isInFront, project, stretched, unproject } from '../../../src/react/inside/camera.ts';
import { withoutHalfTurns } from '../../../src/react/inside/half-turns.ts';
import { gap, modulus, plus } from '../../support/complex.ts';
import { dense, distance, eye, multiply, norm, rotation } from '../../support/dense.ts';
import { allNodes, matrixOf } from '../../support/frames.ts';
import { SAMPLES } from '../../support/samples.ts';

const RUNS: [sample: string, options: Options][] = [
  ['a real matrix', {}],
  ['a complex matrix', {}],
  ['a symmetric matrix', {}],
  ['a unitary matrix', {}],
  ['a matrix of rank one', {}],
  ['a real polynomial', {}],
  ['a complex polynomial', {}],
  ['a matrix polynomial', {}],
  ['a matrix polynomial', { groupTurnovers: true }],
];

const stepsOf = (frames: Frame[]): Step[] =>
  frames.map((frame, k) => ({ frame, before: frames[Math.max(0, k - 1)], frameAt: (index) => frames[index] }));

/** The set-up and the first sweep have large angles, and the last sweep has small ones beside a split. */
const ends = (steps: Step[]): Step[] => steps.filter((_, k) => k < 45 || k >= steps.length - 15);

function factorizations(): Step[][] {
  return (['wedge', 'vee'] as const).map((id) => {
    const run = factorize(SAMPLES['a Hessenberg-like matrix'], id);
    return stepsOf(Array.from({ length: run.length }, (_, k) => run.frame(k)));
  });
}

const STEPS = [
  ...Object.values(METHODS).flatMap((method) =>
    RUNS.filter(
      ([name, options]) =>
        Object.keys(options).every((key) => method.options.includes(key as 'balance')) &&
        !method.whyUnsuitable(SAMPLES[name], options),
    ).map(([name, options]) => ends(stepsOf([...trace(SAMPLES[name], { ...options, method: method.id })]))),
  ),
  ...factorizations(),
].flat();

const findings = new Map<unknown, unknown>();
afterAll(() => {
  findings.clear();
  STEPS.length = 0;
});

/** What a reader finds in all the runs. */
function found<Found>(read: (step: Step) => Found | undefined): [Found, Step][] {
  if (findings.has(read)) return findings.get(read) as [Found, Step][];
  const all = STEPS.flatMap((step): [Found, Step][] => {
    const inside = read(step);
    return inside ? [[inside, step]] : [];
  });
  expect(all.length).toBeGreaterThan(10);
  findings.set(read, all);
  return all;
}

const isDrawn = ({ expression }: Frame, row: number, { c, s }: Rotation): boolean =>
  allNodes(expression).some((g) => g.type === 'rotation' && g.row === row && gap(g.c, c) + gap(g.s, s) === 0);

const apart = (a: number[], b: number[]): number => Math.hypot(...a.map((x, k) => x - b[k]));
const worst = (errors: number[]): number => errors.reduce((a, b) => Math.max(a, b));
const productOf = (turns: TurnoverInside['before']) => multiply(...turns.map((g) => rotation(3, g.offset, g.c, g.s)));

test('every frame gets a description, and every turnover and fusion gets its own', () => {
  const expected: Record<string, string> = { turnover: 'turnover', fusion: 'fusion' };
  const missed = STEPS.filter(({ frame, frameAt }) => {
    const inside = insideOf(frameAt, frame);
    if (frame.op === 'similarity' && inside.kind === 'several') return true;
    if (frame.op === 'turnovers') return inside.kind !== 'several';
    return frame.op in expected
      ? inside.kind !== expected[frame.op]
      : inside.kind === 'change' && inside.excerpts.length === 0;
  });
  expect(missed.map(({ frame }) => `${frame.move} ${frame.index}`)).toEqual([]);
});

describe('a turnover', () => {
  const turnovers = (): TurnoverInside[] => [
    ...found(readTurnover).map(([inside]) => inside),
    ...found(readSeveral).flatMap(([{ parts }]) => parts.flatMap((part) => (part.kind === 'turnover' ? [part] : []))),
  ];

  test('has the rotations of its two frames', () => {
    for (const [{ row, before, after }, step] of found(readTurnover)) {
      expect(before.every((g) => isDrawn(step.before, row + g.offset, g))).toBe(true);
      expect(after.every((g) => isDrawn(step.frame, row + g.offset, g))).toBe(true);
    }
  });

  test('keeps its product when two half turns are left out', () => {
    const turns = [2.9, 0.3, -2.5].map((angle, k) => ({ ...rotationBy(angle), offset: 1 - (k % 2) }));
    const plain = withoutHalfTurns(turns) ?? [];
    expect(plain.map(angleOf)).toEqual([2.9 - Math.PI, -0.3, Math.PI - 2.5].map((angle) => expect.closeTo(angle, 14)));
    expect(distance(productOf(plain), productOf(turns))).toBeLessThan(1e-15);
    expect(withoutHalfTurns(plain)).toBeUndefined();
  });

  test('has two routes of unbroken arcs, which end where the product takes the start', () => {
    const start: Vector = [0.36, 0.48, 0.8];
    const errors = turnovers().flatMap((inside) => {
      const shows = whatToShow(inside);
      const image = multiply(productOf(inside.before), dense(start.map((x) => [x])));
      const end = image.map(([value]) => (shows === 'moduli' ? modulus(value) : value[0]));
      return [inside.before, inside.after].map((turns) => {
        const legs = routeOf(turns, start, shows);
        return apart(
          legs.reduce((point, { offset, angle }) => swung(point, offset, angle), start),
          end,
        );
      });
    });
    expect(worst(errors)).toBeLessThan(1e-13);
  });

  test('is taken apart zero by zero, down to the identity', () => {
    const errors = turnovers().flatMap((inside) => {
      const remainders = remaindersOf(inside);
      return [
        distance(remainders[0].rows, productOf(inside.before)),
        distance(remainders[3].rows, eye(3)),
        ...remainders.flatMap(({ rows, zeros }) => zeros.map(([i, j]) => modulus(rows[i][j]))),
      ];
    });
    expect(worst(errors)).toBeLessThan(1e-13);
  });

  test('with tiny turns about one axis has them magnified, and its routes still meet', () => {
    const narrow = turnovers().filter(({ before }) => modulus(before[1].s) < 1e-3 && modulus(before[1].s) > 1e-9);
    const views = narrow.slice(0, 20).map((inside) => ({ inside, ...bestView(inside, whatToShow(inside)) }));
    expect(views.filter(({ stretch }) => stretch)).not.toEqual([]);
    for (const { inside, start, camera, stretch } of views) {
      const [old, now] = [inside.before, inside.after].map((turns) =>
        project(camera, stretched(routeOf(turns, start, whatToShow(inside))[2].to, start, stretch)),
      );
      expect(apart(old, now)).toBeLessThan(1e-3);
    }
  });

  test.each([1, 0.05, 1e-4, 1e-9])('with angles near %d fills the picture, and its start can be grabbed', (size) => {
    const [a, b, c] = [size, 0.8 * size, 0.5 * size];
    const [before, after] = [0, 1].map((first) =>
      [a, b, c].map((x, k) => ({ ...rotationBy(x), offset: (first + k) % 2 })),
    );
    const { start, camera } = bestView({ kind: 'turnover', row: 0, before, after }, 'entries');
    const drawn = routeOf(before, start, 'entries').map(({ to }) => project(camera, to));
    expect(worst(drawn.map((point) => Math.hypot(...point)))).toBeLessThanOrEqual(1);
    expect(worst(drawn.map((point) => apart(point, project(camera, start))))).toBeGreaterThan(0.3);
    expect(isInFront(camera, start)).toBe(true);
    expect(apart(unproject(camera, project(camera, start)), start)).toBeLessThan(1e-12);
  });
});

test('a fusion adds two angles, or two terms, to the rotation that the run keeps', () => {
  for (const [{ row, left, right, fused, leavesPhases }, { frame }] of found(readFusion)) {
    expect(isDrawn(frame, row, fused)).toBe(true);
    const sine = plus(...termsOfSine(left, right));
    expect(leavesPhases ? Math.abs(modulus(sine) - modulus(fused.s)) : gap(sine, fused.s)).toBeLessThan(1e-12);
    if (leavesPhases || ![left, right].every(isRealRotation)) continue;
    const { c, s } = rotationBy(angleOf(left) + angleOf(right));
    expect(gap(c, fused.c) + gap(s, fused.s)).toBeLessThan(1e-12);
  }
});

describe('a rotation', () => {
  const holds = ({ expression }: Frame, { mixes, row, pairs }: RotationInside, when: 'before' | 'after'): boolean =>
    allNodes(expression).some(
      (node) =>
        node.type === 'matrix' &&
        pairs.every((pair) =>
          pair[when].every((value, k) => {
            const held = mixes === 'rows' ? node.rows[row + k]?.[pair.index] : node.rows[pair.index]?.[row + k];
            return held !== undefined && gap(held, value) <= 1e-13 * Math.max(1, modulus(value));
          }),
        ),
    );

  test('turns the entries of one frame into those of the next', () => {
    for (const [inside, { before, frame }] of found(readRotation))
      expect([holds(before, inside, 'before'), inside.twoSided || holds(frame, inside, 'after')]).toEqual([true, true]);
  });

  test('of a pair begins or ends with the entries of a frame', () => {
    for (const [{ parts }, { before, frame }] of found(readSeveral)) {
      const [first, second] = parts;
      if (first.kind !== 'rotation' || second.kind !== 'rotation') continue;
      expect([holds(before, first, 'before'), holds(frame, second, 'after')]).toEqual([true, true]);
    }
  });

  test('is phases, a real turn and phases, and the first phases make a pair that is cleared real', () => {
    const errors = found(readRotation).flatMap(([{ turn, pairs, lead, zero }]) => {
      const { first, angle, last } = splitRotation(turn, pairs[lead].before);
      const size = Math.max(1, norm(pairs.map(({ before }) => before)));
      const moved = pairs.map(({ before }) => withPhases(last, turned(rotationBy(angle), withPhases(first, before))));
      const imaginary = zero?.is === 'cleared' ? withPhases(first, pairs[lead].before).map(([, im]) => im) : [];
      return [
        distance(
          moved,
          pairs.map(({ after }) => after),
        ),
        ...imaginary,
      ].map((error) => Math.abs(error) / size);
    });
    expect(worst(errors)).toBeLessThan(1e-10);
  });
});

test('a similarity turns the block of one frame into that of the next', () => {
  const errors = found(readSimilarity).map(([{ row, turn, block }, { frame }]) => {
    const whole = matrixOf(frame);
    const after = whole.slice(row, row + 2).map((values) => values.slice(row, row + 2));
    return distance(inTurnedAxes(block, turn), after) / norm(whole);
  });
  expect(worst(errors)).toBeLessThan(1e-10);
});
