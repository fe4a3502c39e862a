import { flatten } from './curve.ts';
import { smallType, stretchOf } from './margins.ts';
import type { Transition } from './motion.ts';
import { lengthOf, type PlacedRotation, type Scene } from './scene.ts';
import type { Shape } from './shapes.ts';

/** Inside the bracket, or above its arm if the numbers are there. */
export function paintName({ id, role }: PlacedRotation, scene: Scene): Shape[] {
  const text = scene.labels?.names[id];
  if (!text) return [];
  const place = scene.marks === 'numbers' ? { x: -0.16, y: -0.16 } : { x: -0.12, y: 0.5 };
  const [size, fill] = [Math.max(0.38, 1.15 * scene.leastType), role === 'misfit' ? 'accent' : 'ink'] as const;
  return [{ kind: 'text', text, ...place, font: 'math', size, fill, anchor: 'start' }];
}

/** Numbers the columns of rotations left of the matrix, from the right. That needs all of them to be laid out. */
export function paintPositions(scene: Scene): Shape[] {
  const { labels, rotations, blocks, folds, window } = scene;
  if (!labels?.positions || folds.length > 0 || lengthOf(window) < scene.size) return [];
  const edge = blocks[0]?.left ?? scene.width;
  const columns = new Set(rotations.filter(({ x }) => x < edge).map(({ x }) => Number(x.toFixed(3))));
  const y = lengthOf(window) - 0.7 + 0.25 * stretchOf(scene);
  return [...columns]
    .sort((a, b) => b - a)
    .map((x, k) => ({ kind: 'text', text: String(k + 1), x, y, font: 'label', size: smallType(scene), fill: 'muted' }));
}

/** The number of turnovers, above the middle of the arrow that stands for them all. */
export function paintCount(scene: Scene, next?: Transition): Shape[] {
  const count = scene.labels?.count;
  const motion = next?.motions.find(({ leading, kind }) => leading && kind === 'travel');
  if (!count || !motion) return [];
  const points = flatten(motion.curve);
  const { x, y } = points[points.length >> 1];
  const size = 1.3 * smallType(scene);
  return [
    { kind: 'circle', x, y: y - size, radius: 0.68 * size, fill: 'wash', stroke: 'accent', width: 0.025 },
    { kind: 'text', text: String(count), x, y: y - size, font: 'label', size, fill: 'accent' },
  ];
}
