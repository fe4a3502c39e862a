import { extentOf } from '../extent.ts';
import type { Box } from '../scene.ts';
import { inset, type Shape } from '../shapes.ts';

export const union = (boxes: Box[]): Box =>
  boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));

/** With the pen's width, and for type with some to spare, since the reader's fonts are not known. */
const inkOf = (shape: Shape): Box =>
  inset(extentOf(shape), shape.kind === 'text' ? -0.2 * shape.size : -(shape.width ?? 0) / 2);

/** The bounds, enlarged where a shape would reach beyond them. A file, unlike the page, cuts off what does. */
export const enclosing = (bounds: Box, shapes: Shape[]): Box => union([bounds, ...shapes.map(inkOf)]);
