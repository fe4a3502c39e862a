import type { Curve } from './motion.ts';
import type { Point } from './scene.ts';

const STEPS_PER_SEGMENT = 12;

const gap = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The curve as a line of many points. */
export function flatten(curve: Curve): Point[] {
  const points = [curve[0]];
  for (let at = 0; at + 3 < curve.length; at += 3) {
    const controls = curve.slice(at, at + 4);
    for (let step = 1; step <= STEPS_PER_SEGMENT; step++) {
      const t = step / STEPS_PER_SEGMENT;
      const weights = [(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2, t ** 3];
      const mix = (axis: 'x' | 'y'): number => controls.reduce((sum, point, i) => sum + weights[i] * point[axis], 0);
      points.push({ x: mix('x'), y: mix('y') });
    }
  }
  return points;
}

/** The distance along the line to each of its points. */
export function distancesAlong(points: Point[]): number[] {
  let total = 0;
  return points.map((point, i) => {
    total += gap(point, points[Math.max(0, i - 1)]);
    return total;
  });
}

/** The line without its first `length`; empty if that is all of it. */
export function trimStart(points: Point[], length: number): Point[] {
  const distances = distancesAlong(points);
  const kept = distances.findIndex((distance) => distance > length);
  if (kept < 1) return [];
  const [a, b] = [points[kept - 1], points[kept]];
  const t = (length - distances[kept - 1]) / gap(a, b);
  return [{ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t }, ...points.slice(kept)];
}

export const trimEnd = (points: Point[], length: number): Point[] => trimStart(points.toReversed(), length).reverse();
