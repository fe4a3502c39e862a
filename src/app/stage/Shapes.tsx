import { createElement, type ReactNode } from 'react';
import type { Shape } from '../../diagram/shapes.ts';
import { type SvgStyle, svgElement } from '../../diagram/svg.ts';

const THEME: SvgStyle = {
  colour: (tone) => `var(--tone-${tone})`,
  fonts: { label: 'var(--sans)', math: 'var(--serif)' },
};

export function Shapes({ shapes }: { shapes: Shape[] }): ReactNode {
  return shapes.map((shape, key) => {
    const { tag, attributes, text } = svgElement(shape, THEME);
    return createElement(tag, { key, ...attributes }, text);
  });
}
