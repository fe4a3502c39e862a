import { expect, test } from 'vitest';
import { flatten } from '../../src/diagram/export/figure.ts';
import { fitToRoom } from '../../src/diagram/fit.ts';
import { layout } from '../../src/diagram/layout.ts';
import { transitionBetween } from '../../src/diagram/motion.ts';
import { paint } from '../../src/diagram/paint.ts';
import { selectionAt } from '../../src/diagram/selection.ts';
import { record } from '../../src/index.ts';
import { build } from '../support/dense.ts';

function firstSweep(n: number) {
  const banded = (below: number) =>
    build(n, n, (i, j) => (i - j > below ? 0 : 3 * Number(i === j) + Math.sin(1 + i + 2 * j)));
  const run = record(
    { kind: 'pencil', a: banded(1), b: banded(0) },
    { method: 'rational-qz', poles: [2, 'infinity', -1], shift: { fixed: 0.5 }, maxSweeps: 1 },
  );
  return (k: number) => run.frame(run.sweeps[0].frames.first + k);
}
const at = firstSweep(4);

test('a rotation stands alike beside both matrices, which stay still and can each be picked', () => {
  const scenes = [0, 1, 2, 3].map((k) => layout(at(k)));
  expect(new Set(scenes.map(({ blocks }) => blocks.map(({ left }) => left).join())).size).toBe(1);
  const { rotations, blocks, braces } = scenes[2];
  expect(braces.map(({ name }) => name)).toEqual(['A', 'B']);
  expect(rotations.map(({ x }, k) => (x - blocks[k].right).toFixed(6))).toEqual(['0.500000', '0.500000']);
  expect(selectionAt(scenes[2], blocks[1].entries[0])).toEqual({ kind: 'entry', block: 'B', row: 0, column: 0 });
});

test('in a swap the shift glides down, one pole glides up, and the others stay', () => {
  const [before, after] = [layout(at(4)), layout(at(5))];
  const texts = paint(after).sprites.flatMap(({ shapes }) => shapes.filter(({ kind }) => kind === 'text'));
  expect(texts.map(({ text, fill }) => `${text} ${fill}`)).toEqual(['∞ region', '−1 region', 'μ = 0.5 accent']);
  const travels = transitionBetween(before, after, 'apply').motions.filter(({ kind }) => kind === 'travel');
  expect(travels.map(({ mover, curve }) => [mover.value, curve[3].y - curve[0].y])).toEqual([
    ['infinity', -1],
    [0.5, 1],
  ]);
});

test('on a phone, a window on a large pair shows both matrices whole, and the shift', () => {
  const large = firstSweep(30);
  const { scene } = fitToRoom(large(61), large(62), { room: { width: 330, height: 220 } });
  expect([scene.span, scene.folds, scene.blocks.length]).toEqual([undefined, [], 2]);
  expect(flatten(paint(scene)).some(({ text }) => text?.startsWith('μ'))).toBe(true);
});
