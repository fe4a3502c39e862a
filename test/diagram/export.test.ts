import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods/registry/index.ts';
import { animatedSvg, stillsOf } from '../../src/diagram/export/animation.ts';
import { figureOf, panelsOf } from '../../src/diagram/export/figure.ts';
import { svgDocument } from '../../src/diagram/export/svg-document.ts';
import { texOf } from '../../src/diagram/export/tex-text.ts';
import { tikzDocument } from '../../src/diagram/export/tikz.ts';
import { record } from '../../src/index.ts';
import { SAMPLES } from '../support/samples.ts';

function panels(method, count, options = {}) {
  const problem = ['a symmetric matrix', 'a complex polynomial', 'a unitary matrix']
    .map((name) => SAMPLES[name])
    .find((sample) => !METHODS[method].whyUnsuitable(sample, {}));
  const run = record(problem, { method });
  const first = count > 20 ? 0 : run.sweeps[0].frames.first;
  return panelsOf(
    Array.from({ length: Math.min(count + 1, run.length) }, (_, k) => run.frame(first + k)),
    count,
    () => options,
  );
}

test.each(Object.keys(METHODS))('TikZ for %s is plain ASCII, and every character has a spelling', (method) => {
  for (const marks of ['symbols', 'sizes', 'numbers'])
    expect(tikzDocument(figureOf(panels(method, 50, { marks })))).not.toMatch(/[^\n -~]|\?|NaN/);
});

describe('a name that the user typed stays text', () => {
  const name = '</text><script>&\\input{x}%$^';
  const frame = { expression: { type: 'matrix', name, rows: [[1]] }, size: 1, op: 'start', index: 0, title: name };
  const figure = figureOf(panelsOf([frame], 1, () => ({})));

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

test('a strip has a caption for each step', () => {
  expect(svgDocument(figureOf(panels('qh', 5)), 'strip').match(/>\d+\. \w+</g)).toHaveLength(5);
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
