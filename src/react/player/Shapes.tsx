import { createElement, memo, type ReactNode } from 'react';
import { paint } from '../../diagram/paint.ts';
import type { Shape } from '../../diagram/shapes.ts';
import { type SvgStyle, svgElement } from '../../diagram/svg.ts';
import type { View } from '../../viewer/worker/types.ts';

const THEME: SvgStyle = {
  colour: (tone) => `var(--tone-${tone})`,
  fonts: { label: 'var(--sans)', math: 'var(--serif)' },
};

const Drawn = memo(
  function Drawn({ shape }: { shape: Shape; signature: string }): ReactNode {
    const { tag, attributes, text } = svgElement(shape, THEME);
    return createElement(tag, attributes, text);
  },
  (before, now) => before.signature === now.signature,
);

const elements = new WeakMap<Shape[], ReactNode>();

/** Shapes are numbered within their kind and colour, so that a new one does not rewrite all that follow it. */
function numbered(shapes: Shape[]): ReactNode {
  const counts = new Map<string, number>();
  return shapes.map((shape) => {
    const group = `${shape.kind} ${shape.fill} ${shape.kind === 'text' ? shape.font : shape.stroke}`;
    const place = counts.get(group) ?? 0;
    counts.set(group, place + 1);
    return <Drawn key={`${group} ${place}`} shape={shape} signature={JSON.stringify(shape)} />;
  });
}

function elementsOf(shapes: Shape[]): ReactNode {
  if (!elements.has(shapes)) elements.set(shapes, numbered(shapes));
  return elements.get(shapes);
}

export const Shapes = ({ shapes }: { shapes: Shape[] }): ReactNode => elementsOf(shapes);

type Drawing = ReturnType<typeof paint>;
const drawings = new WeakMap<object, Drawing>();

/** Kept with its view, so that the work can be done before the step is taken. */
export function drawingOf(view: Pick<View, 'scene' | 'next'>): Drawing {
  const drawing = drawings.get(view) ?? paint(view.scene, view.next?.transition);
  drawings.set(view, drawing);
  elementsOf(drawing.background);
  for (const { shapes } of drawing.sprites) elementsOf(shapes);
  return drawing;
}
