import { createElement, memo, type ReactNode } from 'react';
import type { Shape } from '../../diagram/shapes.ts';
import { type SvgStyle, svgElement } from '../../diagram/svg.ts';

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

/** Shapes are numbered within their kind and colour, so that a new one does not rewrite all that follow it. */
export function Shapes({ shapes }: { shapes: Shape[] }): ReactNode {
  const counts = new Map<string, number>();
  return shapes.map((shape) => {
    const group = `${shape.kind} ${shape.fill} ${shape.kind === 'text' ? shape.font : shape.stroke}`;
    const place = counts.get(group) ?? 0;
    counts.set(group, place + 1);
    return <Drawn key={`${group} ${place}`} shape={shape} signature={JSON.stringify(shape)} />;
  });
}
