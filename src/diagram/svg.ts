import type { Box } from './scene.ts';
import type { Shape, Tone } from './shapes.ts';

/** SVG units to a row. Browsers lay out text badly at sizes below one unit. */
export const UNIT = 40;

export interface SvgElement {
  tag: 'path' | 'rect' | 'circle' | 'text';
  /** In camel case, as React takes them. */
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

export interface SvgStyle {
  colour(tone: Tone): string;
  fonts: Record<'label' | 'math', string>;
}

export const toUnits = (length: number): number => Math.round(length * UNIT * 10) / 10;

export const viewBoxOf = ({ left, top, right, bottom }: Box): string =>
  [left, top, right - left, bottom - top].map(toUnits).join(' ');

export function svgElement(shape: Shape, { colour, fonts }: SvgStyle): SvgElement {
  if (shape.kind === 'text') {
    const attributes = {
      x: toUnits(shape.x),
      y: toUnits(shape.y + 0.34 * shape.size),
      fill: colour(shape.fill),
      fontSize: toUnits(shape.size),
      fontFamily: fonts[shape.font],
      fontStyle: shape.font === 'math' ? 'italic' : undefined,
      opacity: shape.opacity,
      textAnchor: shape.anchor ?? 'middle',
    };
    return { tag: 'text', attributes, text: shape.text };
  }
  const paint = {
    fill: shape.fill ? colour(shape.fill) : 'none',
    stroke: shape.stroke && colour(shape.stroke),
    strokeWidth: shape.width && toUnits(shape.width),
    opacity: shape.opacity,
    strokeDasharray: shape.dashed ? '3.5 4.5' : undefined,
  };
  if (shape.kind === 'circle') {
    return {
      tag: 'circle',
      attributes: { cx: toUnits(shape.x), cy: toUnits(shape.y), r: toUnits(shape.radius), ...paint },
    };
  }
  if (shape.kind === 'box') {
    const [x, y, width, height, rx] = [
      shape.left,
      shape.top,
      shape.right - shape.left,
      shape.bottom - shape.top,
      shape.radius,
    ].map(toUnits);
    return { tag: 'rect', attributes: { x, y, width, height, rx, ...paint } };
  }
  const d = shape.lines.map(
    (points) => `M${points.map(({ x, y }) => `${toUnits(x)} ${toUnits(y)}`).join('L')}${shape.closed ? 'Z' : ''}`,
  );
  return { tag: 'path', attributes: { d: d.join(''), ...paint, strokeLinecap: 'round', strokeLinejoin: 'round' } };
}
