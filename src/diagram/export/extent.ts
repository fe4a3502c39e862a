import type { Box } from '../scene.ts';
import { inset, type Shape } from '../shapes.ts';

/** Of a character, in font sizes. The reader's fonts are not known, so this is on the wide side. */
const CHARACTER_WIDTH = 0.58;

export const union = (boxes: Box[]): Box =>
  boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));

function boxesOf(shape: Shape): Box[] {
  if (shape.kind === 'text') {
    const { x, y, size, text, anchor } = shape;
    const width = CHARACTER_WIDTH * size * text.length;
    const left = x - (anchor === 'start' ? 0 : anchor === 'end' ? width : width / 2);
    return [{ left, right: left + width, top: y - 0.6 * size, bottom: y + 0.6 * size }];
  }
  const pen = (shape.width ?? 0) / 2;
  if (shape.kind === 'box') return [inset(shape, -pen)];
  const [points, reach] = shape.kind === 'circle' ? [[shape], shape.radius + pen] : [shape.lines.flat(), pen];
  return points.map(({ x, y }) => inset({ left: x, right: x, top: y, bottom: y }, -reach));
}

/** The bounds, enlarged where a shape would reach beyond them. A file, unlike the page, cuts off what does. */
export const enclosing = (bounds: Box, shapes: Shape[]): Box => union([bounds, ...shapes.flatMap(boxesOf)]);
