import { expect, test } from 'vitest';
import { flatten } from '../../src/diagram/export/figure.ts';
import { tikzDocument } from '../../src/diagram/export/tikz.ts';
import { extentOf } from '../../src/diagram/extent.ts';
import { layout } from '../../src/diagram/layout.ts';
import { paint } from '../../src/diagram/paint.ts';

const chain = (sines) => ({
  type: 'product',
  name: 'Q',
  factors: sines.map((s, row) => ({ type: 'rotation', id: `Q${row}`, row, c: Math.sqrt(1 - s * s), s })),
});
const drawn = (expression, size, options, rest) =>
  paint(layout({ expression, size, block: { first: 0, last: size - 1 }, ...rest }, { marks: 'sizes', ...options }));
const wordsOf = (drawing) => flatten(drawing).flatMap(({ text }) => text ?? []);

test('a rotation gets paler and thinner as its sine falls, and only among sizes', () => {
  const brackets = (marks) =>
    drawn(chain([0.6, 1e-3, 1e-8, 1e-15]), 5, { marks }).sprites.map(({ shapes }) => shapes[0]);
  for (const [k, { opacity, width }] of brackets('sizes').slice(1).entries()) {
    expect(opacity).toBeLessThan(brackets('sizes')[k].opacity ?? 1);
    expect(width).toBeLessThan(brackets('sizes')[k].width);
  }
  expect(new Set(brackets('symbols').map((shape) => JSON.stringify(shape))).size).toBe(1);
});

test('the smallest sine that has not split is labelled, even outside the window', () => {
  const q = chain([0.6, 1e-3, 1e-8, 1e-15, 0.5]);
  expect(wordsOf(drawn(q, 6, {}, { splits: [3] })).join()).toContain('sine 1e−8');
  const long = chain([...Array(19).fill(0.5), 2e-9]);
  expect(wordsOf(drawn(long, 21, { window: { first: 0, last: 11 } })).join()).toContain('rows 20–21, sine 2e−9');
});

test('the label of a sine keeps out from among the entries of the matrix beside it', () => {
  const rows = Array.from({ length: 8 }, (_, i) => Array.from({ length: 8 }, (_, j) => Number(j >= i)));
  const factors = [chain([0.2]), { type: 'matrix', rows }];
  const expression = { type: 'product', factors };
  const scene = layout({ expression, size: 8, block: { first: 0, last: 7 } }, { marks: 'sizes' });
  const label = flatten(paint(scene)).find(({ text }) => text?.includes('sine 0.2'));
  const { right, top } = extentOf(label);
  expect(top > 7.5 || right < scene.blocks[0].entries[0].x).toBe(true);
});

test('a matrix that stands alone is labelled below its diagonal, and fades in TikZ too', () => {
  const rows = [
    [4, 1, 1],
    [2, 3, 1],
    [0, 3e-9, 2],
  ];
  const drawing = drawn({ type: 'matrix', rows }, 3);
  expect(wordsOf(drawing).join()).toContain('3e−9');
  expect(tikzDocument(drawing)).toMatch(/opacity=0\.\d/);
});

test('numbers leave out a part that is rounding noise, and keep a small entry', () => {
  // biome-ignore format: a matrix
  const rows = [
    [[1.5, -2.2e-16], [1e-17, 3]],
    [[1e-17, 2e-17], [4, 1e-5]],
  ];
  expect(wordsOf(drawn({ type: 'matrix', rows }, 2, { marks: 'numbers' })).slice(2)).toEqual([
    '1.5',
    '3i',
    '1e−17',
    '+2e−17i',
    '4',
    '+1e−5i',
  ]);
});

test('among several chains, the label names the weakest row, since its sine is not the smallest', () => {
  const factors = [...chain([0.6, 1e-15]).factors, ...chain([0.3, 0.2]).factors];
  const q = { type: 'product', name: 'Q', factors: factors.map((node, k) => ({ ...node, id: `Q${k}` })) };
  const words = (expression) => wordsOf(drawn(expression, 8, {}, { block: { first: 0, last: 2 } })).join();
  expect(words(q)).toContain('weakest row: sine 0.2');
  expect(words(chain([0.3, 0.2]))).toMatch(/(,|smallest )sine 0.2/);
});
