import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods/registry/index.ts';
import { animatedSvg, stillsOf } from '../../src/diagram/export/animation.ts';
import { figureOf, flatten } from '../../src/diagram/export/figure.ts';
import { readFrameList } from '../../src/diagram/export/frame-list.ts';
import { svgDocument } from '../../src/diagram/export/svg-document.ts';
import { texOf } from '../../src/diagram/export/tex-text.ts';
import { tikzDocument } from '../../src/diagram/export/tikz.ts';
import { layout } from '../../src/diagram/layout.ts';
import { record } from '../../src/index.ts';
import { viewOf } from '../../src/viewer/worker/view.ts';
import { SAMPLES } from '../support/samples.ts';

function runOf(method) {
  const problem = ['a symmetric matrix', 'a complex polynomial', 'a unitary matrix']
    .map((name) => SAMPLES[name])
    .find((sample) => !METHODS[method].whyUnsuitable(sample, {}));
  return record(problem, { method });
}

/** The opening of the first sweep. */
function panels(method, count) {
  const run = runOf(method);
  const { first } = run.sweeps[0].frames;
  return Array.from({ length: Math.min(count, run.length - first) }, (_, k) => viewOf(run, first + k));
}

test.each(Object.keys(METHODS))('TikZ for %s is plain ASCII, and every character has a spelling', (method) => {
  const run = runOf(method);
  const oneOfEachMove = new Map(Array.from({ length: Math.min(50, run.length) }, (_, k) => [run.frame(k).move, k]));
  for (const marks of ['symbols', 'sizes', 'numbers']) {
    const views = [...oneOfEachMove.values()].map((index) => viewOf(run, index, { marks }));
    expect(tikzDocument(figureOf(views))).not.toMatch(/[^\n -~]|\?|NaN/);
  }
});

describe('a name that the user typed stays text', () => {
  const name = '</text><script>&\\input{x}%$^';
  const frame = { expression: { type: 'matrix', name, rows: [[1]] }, size: 1, op: 'start', index: 0, title: name };
  const figure = figureOf([{ frame, scene: layout(frame) }]);

  test('in SVG', () => {
    expect(svgDocument(figure, name)).not.toContain('<script');
  });

  test('in TikZ', () => {
    expect(tikzDocument(figure)).not.toContain('\\input');
    expect(texOf('a_b{%}', false)).toBe('a\\ensuremath{\\_}b\\ensuremath{\\{}\\ensuremath{\\%}\\ensuremath{\\}}');
  });
});

describe('TeX', () => {
  test.each([
    ['xΔθΦω', true, '$x{\\Delta}{\\theta}{\\Phi}{\\omega}$'],
    ['Ûₖ⁺', true, '$\\hat{U}{}_{k}{}^{+}$'],
    ['a≠b', true, '$a{\\neq}b$'],
    ['Szegő', false, 'Szeg\\H{o}'],
    ['中', true, '$\\mbox{[U+4E2D]}$'],
  ])('spells %s', (text, math, tex) => expect(texOf(text, math)).toBe(tex));

  test('has a spelling for the Greek alphabet, and for every character in the methods and the diagrams', () => {
    const sources = ['core', 'diagram'].flatMap((folder) =>
      readdirSync(new URL(`../../src/${folder}`, import.meta.url), { recursive: true, withFileTypes: true })
        .filter((file) => file.isFile())
        .map((file) => readFileSync(`${file.parentPath}/${file.name}`, 'utf8')),
    );
    const greek = 'αβγδεζηθικλμνξοπρστυφχψω';
    const characters = new Set((sources.join('') + greek + greek.toUpperCase()).match(/[^\n -~]/gu));
    expect([...characters].filter((c) => /U\+|[^ -~]/.test(texOf(`x${c}`, true) + texOf(`x${c}`, false)))).toEqual([]);
  });
});

test('a caption names the operation that the arrows show, and without arrows the one just done', () => {
  const six = panels('qh', 6);
  const captions = (cues) =>
    flatten(figureOf(six.slice(0, 5), cues)).flatMap(({ text }) => (/^\d+\. /.test(text) ? text : []));
  expect(captions(true)).toEqual(six.slice(1).map(({ frame }) => `${frame.index}. Next: ${frame.title}`));
  expect(captions(false)).toEqual(six.slice(0, 5).map(({ frame }) => `${frame.index + 1}. ${frame.title}`));
});

test.each(Object.keys(METHODS))('no line of an animation of %s leaves the picture', (method) => {
  const outside = stillsOf(panels(method, 12), 6).flatMap(({ drawing }) => {
    const { left, top, right, bottom } = drawing.bounds;
    return flatten(drawing)
      .flatMap((shape) => shape.lines?.flat() ?? [])
      .filter(({ x, y }) => x <= left || x >= right || y <= top || y >= bottom);
  });
  expect(outside).toEqual([]);
});

test('nothing glides between frames that do not follow each other', () => {
  const [first, , third] = panels('qh', 6).slice(3);
  expect(animatedSvg([first, third], 'a jump')).not.toContain('<animateTransform');
});

describe('a list of frames', () => {
  test('keeps its order, and counts from 0 or from 1', () => {
    expect(readFrameList('9, 2 – 4 0', 10, 0, 'strip')).toEqual([9, 2, 3, 4, 0]);
    expect(readFrameList('1,10', 10, 1, 'strip')).toEqual([0, 9]);
    expect(readFrameList('1-100', 100, 1, 'animation')).toHaveLength(100);
  });

  test.each([
    ['', /numbers and ranges/],
    ['1, 2.5', /not “2.5”/],
    ['5-3', /5-3 runs backwards/],
    ['0', /no step 0/],
    ['1-99999999999', /no step 99999999999.* 1 to 100/],
    ['1-61', /up to 60/],
  ])('refuses "%s"', (text, message) => expect(() => readFrameList(text, 100, 1, 'strip')).toThrow(message));
});

test('in an animation, a rotation ends its glide near where the next step has it', () => {
  const [before, after] = panels('qh', 5).slice(3);
  const stills = stillsOf([before, after], 20);
  const place = ({ drawing }) => drawing.sprites.find(({ id }) => id === 'misfit');
  const [start, last, end] = [stills[0], stills.at(-2), stills.at(-1)].map(place);
  expect(end.x - start.x).toBe(3);
  expect(Math.hypot(last.x - end.x, last.y - end.y)).toBeLessThan(0.1);
  expect(animatedSvg([before, after], 'a turnover').match(/<animateTransform/g)).toHaveLength(1);
});

test.each(['symbols', 'sizes', 'numbers'])(
  'a figure of a zigzag in %s has its letters, and the one that enters',
  (marks) => {
    const run = record(SAMPLES['a symmetric matrix'], { method: 'zigzag', pattern: 'rl(r)' });
    const view = viewOf(run, run.sweeps[0].frames.first - 1, { marks });
    const letters = flatten(figureOf([view])).flatMap(({ text }) => (text === 'l' || text === 'r' ? [text] : []));
    expect(letters.join('')).toBe('rl'.padEnd(run.frame(0).size - 1, 'r'));
  },
);
