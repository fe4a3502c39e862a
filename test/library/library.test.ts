import { describe, expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods/registry/index.ts';
import { captionOf, figureOf } from '../../src/diagram/export/figure.ts';
import { svgDocument } from '../../src/diagram/export/svg-document.ts';
import { decodeLink, type LinkState } from '../../src/formats/link.ts';
import { loadSource } from '../../src/formats/load-source.ts';
import { evaluate, example, exampleIds, linkTo, rankMap, record, toSvg, toTikz, trace } from '../../src/index.ts';
import { viewOf } from '../../src/viewer/worker/view.ts';
import { adjoint, build, dense, distance, multiply, norm } from '../support/dense.ts';
import { matrixOf } from '../support/frames.ts';
import { PENCILS, polynomial, SAMPLES } from '../support/samples.ts';

/** Any write to what this returns throws. */
const frozenCopy = <T>(value: T): T => JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));

describe('frames', () => {
  test.each(Object.values(METHODS))('of $id are evaluated and drawn as on the page, after JSON too', (method) => {
    const problems = [...Object.values(PENCILS), ...Object.values(SAMPLES)];
    const problem = problems.find((one) => !method.whyUnsuitable(one, {}));
    const run = record(problem, { method: method.id, maxSweeps: 1 });
    const indices = Array.from({ length: run.length }, (_, index) => index);
    for (const index of new Map(indices.map((k) => [run.frame(k).move, k])).values()) {
      const frame = run.frame(index);
      const stored = frozenCopy(frame);
      expect(distance(dense(evaluate(stored)), matrixOf(frame))).toBeLessThan(1e-14 * norm(matrixOf(frame)));
      const view = viewOf(run, index);
      const next = index + 1 < run.length ? frozenCopy(run.frame(index + 1)) : undefined;
      expect(toSvg(stored, { next }), frame.move).toBe(svgDocument(figureOf([view]), captionOf(view, false)));
      expect(toTikz(stored)).toBe(toTikz(frame));
    }
  });

  test("a pencil's parts obey its equivalences", () => {
    const frames = frozenCopy([...trace(PENCILS['a complex pencil'], { balance: false, maxSweeps: 1 })]);
    for (const [k, frame] of frames.slice(1).entries()) {
      const [left, right] = [dense(evaluate(frame, 'left')), dense(evaluate(frame, 'right'))];
      for (const part of ['expression', 'b'] as const) {
        const expected = multiply(adjoint(left), dense(evaluate(frames[k], part)), right);
        expect(distance(dense(evaluate(frame, part)), expected)).toBeLessThan(1e-13);
      }
    }
  });

  test('the functions can be mapped over frames, and draw a window of one too large to multiply out', () => {
    const [frame] = trace(SAMPLES['a real matrix']);
    expect([frame].map(evaluate).map(rankMap)[0][0]).toEqual([1, 2, 3, 4, 5]);
    expect([frame].map(toSvg)).toEqual([toSvg(frame)]);
    const [large] = trace(polynomial(...Array(15_000).fill(1)), { method: 'amvw' });
    expect(toSvg(large).length).toBeLessThan(50_000);
    expect(() => evaluate(large)).toThrow(/too large/);
  });

  test('unsound hints are left out, and text stays text', () => {
    const expression = { type: 'matrix', rows: [[1]], name: '</svg>', compact: [], regions: 7, strips: [{}] };
    const svg = toSvg({ op: '<script>', sweep: 0, size: 1, expression });
    expect(svg.match(/<\/svg>|<script>/g)).toEqual(['</svg>']);
  });
});

test('rankMap gives the ranks of the corner blocks, at any scale and of any shape', () => {
  for (const scale of [1, 1e-290, 1e300]) {
    const semiseparable = frozenCopy(build(5, 5, (i, j) => scale * (Math.min(i, j) + 1)));
    expect(rankMap(semiseparable)).toEqual(semiseparable.map((row, i) => row.map((_, j) => Math.max(1, j - i + 1))));
  }
  // biome-ignore format: small matrices
  const [wide, lower, upper] = [[[1, 2, 0], [0, 1e-9, 0]], [[1, 2, 2], [0, 1, 1]], [[1, 1, 0], [2, 1, 0]]];
  expect([rankMap(wide), rankMap(wide, { side: 'upper' })]).toEqual([lower, upper]);
  expect(rankMap(wide, { tolerance: 1e-6 }).flat()).toEqual([1, 1, 1, 0, 0, 0]);
});

test('rankMap sees through the rounding errors of a whole run', () => {
  const run = record(example('real-spectrum', { size: 12 }), { method: 'qh' });
  for (const { frames } of run.sweeps) {
    const ranks = rankMap(evaluate(run.frame(frames.last)));
    expect(Math.max(...ranks.map((row, i) => row[i]))).toBe(1);
  }
});

test('example gives the problems of the page, each time afresh', () => {
  const scribble = (value: object): void => {
    for (const part of Object.values(value)) if (typeof part === 'object') scribble(part);
    if (Array.isArray(value)) value.length = 0;
  };
  for (const id of exampleIds()) {
    const expected = structuredClone(loadSource({ example: id }));
    scribble(example(id));
    expect(example(id), id).toEqual(expected);
  }
  const parameters = { size: 9, seed: 4 };
  expect(example('real-spectrum', parameters)).toEqual(loadSource({ example: 'real-spectrum', ...parameters }));
});

test('a link holds the problem exactly, with the options and the step', () => {
  const options = frozenCopy({ shift: { formula: 'd + abs(c)' }, balance: false });
  for (const problem of frozenCopy(Object.values({ ...SAMPLES, ...PENCILS }))) {
    const [base, hash] = linkTo(problem, options, { step: 7, base: 'https://example.org/chase/#old' }).split('#');
    const { spec, step } = decodeLink(hash) as LinkState;
    expect([base, loadSource(spec.source), spec.options, step]).toEqual([
      'https://example.org/chase/',
      problem,
      options,
      7,
    ]);
  }
});

const [FRAME] = trace(SAMPLES['a real matrix']);

test.each<[() => unknown, RegExp]>([
  [() => example('nothing'), /no example "nothing".*real-spectrum/],
  [() => example('real-spectrum', { size: 0 }), /size/],
  [() => example('real-spectrum', { seed: 0.5 }), /seed/],
  [() => example('real-spectrum', { order: 3 }), /no setting "order"/],
  [() => example('real-spectrum', 5), /\{ size: 5 \}/],
  [() => evaluate(null), /not a frame/],
  [() => evaluate({ ...FRAME, size: 4 }), /length 4/],
  [() => evaluate(FRAME, 'b'), /one matrix/],
  [() => toSvg(FRAME.expression), /not a frame/],
  [() => toTikz({ ...FRAME, expression: { type: 'rotation', row: 4, c: 1, s: 0 } }), /row of a rotation/],
  [() => toSvg(FRAME, { marks: 'dots' }), /symbols/],
  [() => rankMap([[1, 2], [3]]), /row 2/],
  [() => rankMap([[Number.NaN]]), /finite/],
  [() => rankMap([[1]], { tolerance: -1 }), /tolerance/],
  [() => linkTo(polynomial(1, 2), { shift: () => 0 }), /formula/],
  [() => linkTo(polynomial(1, 2), {}, { step: -1 }), /step/],
  [() => linkTo(example('circuit'), { method: 'qh' }), /qz/],
])('bad arguments get an InputError: %s', (call, message) => {
  expect(call).toThrow(expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }));
});
