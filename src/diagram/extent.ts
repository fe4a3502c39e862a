import type { Box, Point } from './scene.ts';
import type { Shape } from './shapes.ts';

export type Text = Extract<Shape, { kind: 'text' }>;

/** An estimate for the label font, a little on the wide side. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const c of text) width += ' .,:|il'.includes(c) ? 0.29 : c >= 'a' && c <= 'z' ? 0.56 : 0.64;
  return width * size;
}

export function extentOf(shape: Shape): Box {
  if (shape.kind === 'box') return shape;
  if (shape.kind === 'lines') return boxAround(shape.lines.flat());
  const { x, y } = shape;
  if (shape.kind === 'circle') return around(shape, shape.radius, shape.radius);
  const width = textWidth(shape.text, shape.size);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[shape.anchor ?? 'middle'];
  return { left, right: left + width, top: y - 0.4 * shape.size, bottom: y + 0.4 * shape.size };
}

export const around = ({ x, y }: Point, across: number, up: number): Box => ({
  left: x - across,
  right: x + across,
  top: y - up,
  bottom: y + up,
});

function boxAround(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

export const meet = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The shares of the way from a to b at which the segment enters and leaves the box, if it does. */
function crossing(a: Point, b: Point, box: Box): [number, number] | undefined {
  let [enter, leave] = [0, 1];
  for (const [start, step, low, high] of [
    [a.x, b.x - a.x, box.left, box.right],
    [a.y, b.y - a.y, box.top, box.bottom],
  ]) {
    if (step === 0 && (start <= low || start >= high)) return undefined;
    if (step === 0) continue;
    const [s, t] = [(low - start) / step, (high - start) / step];
    [enter, leave] = [Math.max(enter, Math.min(s, t)), Math.min(leave, Math.max(s, t))];
  }
  return enter < leave ? [enter, leave] : undefined;
}

export const runsThrough = (points: Point[], box: Box): boolean =>
  points.some((point, i) => i > 0 && crossing(points[i - 1], point, box) !== undefined);

/** What is left of a line outside the box. */
function cut(points: Point[], box: Box): Point[][] {
  const pieces = [[points[0]]];
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    const at = (t: number): Point => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
    const inside = crossing(a, b, box);
    if (inside && inside[0] > 0) pieces[pieces.length - 1].push(at(inside[0]));
    if (inside) pieces.push([at(inside[1])]);
    if (!inside || inside[1] < 1) pieces[pieces.length - 1].push(b);
  }
  return pieces.filter((piece) => piece.length > 1);
}

/** A stroked line with gaps where it would run through the boxes. Any other shape stays as it is. */
export function avoiding(shape: Shape, boxes: Box[]): Shape {
  if (shape.kind !== 'lines' || shape.fill || boxes.length === 0) return shape;
  const lines = shape.lines.flatMap((points) => {
    const reach = boxAround(points);
    const whole = shape.closed ? [...points, points[0]] : points;
    return boxes
      .filter((box) => meet(box, reach))
      .reduce((pieces, box) => pieces.flatMap((piece) => cut(piece, box)), [whole]);
  });
  return { ...shape, lines, closed: false };
}

const FAR = 1e6;

/** What lies between two upright edges. Text and small marks are kept whole or not at all. */
export function cropped(shapes: Shape[], { left, right }: Pick<Box, 'left' | 'right'>): Shape[] {
  const outside = [
    { left: -FAR, right: left, top: -FAR, bottom: FAR },
    { left: right, right: FAR, top: -FAR, bottom: FAR },
  ];
  return shapes.flatMap((shape): Shape[] => {
    if (shape.kind === 'lines' && !shape.fill) return [avoiding(shape, outside)];
    const extent = extentOf(shape);
    if (shape.kind !== 'box') return extent.left >= left && extent.right <= right ? [shape] : [];
    const part = { left: Math.max(left, extent.left), right: Math.min(right, extent.right) };
    return part.right - part.left > 0.2 ? [{ ...shape, ...part }] : [];
  });
}
