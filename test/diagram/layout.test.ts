import { describe, expect, it } from 'vitest';
import { METHODS } from '../../src/core/methods/registry/index.ts';
import { buildExample, GALLERY } from '../../src/core/problems/gallery/index.ts';
import { record } from '../../src/core/results/api.ts';
import { nodesOf } from '../../src/core/trace/expression.ts';
import { layout } from '../../src/diagram/layout.ts';
import { transitionBetween } from '../../src/diagram/motion.ts';
import { paint } from '../../src/diagram/paint.ts';
import { windowAround } from '../../src/diagram/window.ts';

const SYMBOLS = { plain: 'x', 'low-rank': '#', bulge: 'o' };

/** A scene as text: a rotation is [ on both its rows, and a misfit is {. */
function sketch(scene) {
  const grid = Array.from({ length: scene.size }, () => Array(Math.ceil(scene.width)).fill(' '));
  for (const { x, y, role } of scene.rotations)
    for (const row of [y, y + 1]) grid[row][Math.floor(x)] = role === 'misfit' ? '{' : '[';
  for (const { x, y, symbol } of scene.blocks.flatMap((block) => block.entries))
    grid[y][Math.floor(x)] = SYMBOLS[symbol];
  return grid.map((row) => row.join('').trimEnd());
}

function framesOfFirstSweep(method, size = 5) {
  const run = record(buildExample('random-complex', size), { method });
  const { first, last } = run.sweeps[0].frames;
  return Array.from({ length: last - first + 1 }, (_, i) => run.frame(first + i));
}

describe('the layout of a QH sweep', () => {
  const frames = framesOfFirstSweep('qh');
  const scenes = frames.map((frame) => layout(frame));

  it('opens with the misfit against the chain and its inverse right of the triangle', () => {
    // biome-ignore format: a picture
    expect(sketch(scenes[0])).toEqual([
      '  { [ xxxxx{',
      '  {[[  xxxx{',
      '  [[    xxx',
      ' [[      xx',
      ' [        x',
    ]);
  });

  it('never moves the chain or the triangle', () => {
    const homes = (scene) => [
      scene.width,
      scene.blocks[0].left,
      ...scene.rotations.filter(({ role }) => role !== 'misfit').map(({ x }) => x),
    ];
    for (const scene of scenes) expect(homes(scene)).toEqual(homes(scenes[0]));
  });

  it('carries the misfit one row down and to the right in a turnover, inside a halo', () => {
    const at = frames.findIndex(({ op }) => op === 'turnover');
    const { motions, halo } = transitionBetween(scenes[at - 1], scenes[at], 'turnover');
    const [from, to] = [motions[0].curve[0], motions[0].curve.at(-1)];
    expect([motions.length, to.x - from.x, to.y - from.y]).toEqual([1, 3, 1]);
    expect(halo.right - halo.left).toBe(3);
  });

  it('carries a similarity under the diagram', () => {
    const at = frames.findIndex(({ move }) => move === 'similarity');
    const [{ curve }] = transitionBetween(scenes[at - 1], scenes[at], 'similarity').motions;
    expect(Math.max(...curve.map(({ y }) => y))).toBeGreaterThan(5);
    expect(curve[0].x).toBeGreaterThan(scenes[at].blocks[0].right);
  });
});

describe.each(Object.values(METHODS))('every picture of $id', (method) => {
  const problems = GALLERY.flatMap(({ examples }) => examples)
    .map(({ id, size }) => buildExample(id, size && Math.min(size, 5)))
    .filter((problem) => method.whyUnsuitable(problem, {}) === undefined);

  it('keeps the order of the product, lets nothing overlap, and has finite shapes', () => {
    expect(problems.length).toBeGreaterThan(0);
    const run = record(problems[0], { method: method.id, maxSweeps: 3 });
    for (let index = 0; index < run.length; index++) {
      const frame = run.frame(index);
      const scene = layout(frame);
      const rotations = [...scene.rotations];
      const blocks = [...scene.blocks];
      const free = Array(frame.size).fill(0);
      for (const node of nodesOf(frame.expression).filter(({ type }) => type !== 'product' && type !== 'sum')) {
        const placed = node.type === 'rotation' ? rotations.shift() : blocks.shift();
        const [left, right] =
          node.type === 'rotation'
            ? [placed.x - scene.pitch / 2, placed.x + scene.pitch / 2]
            : [placed.left, placed.right];
        for (const row of node.type === 'rotation' ? [node.row, node.row + 1] : free.keys()) {
          if (!(left >= free[row] - 1e-9)) expect.fail(`Frame ${index} has an overlap in row ${row}.`);
          free[row] = right;
        }
      }
      expect(JSON.stringify(paint(scene))).not.toContain('null');
    }
  });
});

describe('the window', () => {
  it('always holds both rows of the operation', () => {
    for (const size of [2, 12, 13, 100]) {
      for (let row = 0; row < size - 1; row++) {
        const { first, last } = windowAround(row, size);
        expect([first <= row, row + 1 <= last, first >= 0, last < size]).toEqual([true, true, true, true]);
      }
    }
  });

  it('makes a scene no larger than itself', () => {
    const frame = framesOfFirstSweep('qh', 40)[70];
    const scene = layout(frame, { window: windowAround(frame.row, 40) });
    expect(scene.blocks[0].entries.length).toBeLessThanOrEqual(79);
    expect(scene.rotations.length).toBeLessThanOrEqual(12);
  });
});
