import { scaleLinear } from 'd3-scale';
import type { KeyboardEvent, MouseEvent } from 'react';
import type { Complex } from '../../../../core/numeric/complex.ts';
import type { IndexScales } from '../../../../react/plots/IndexAxes.tsx';
import type { PlaneWindow } from '../../../../react/plots/plane-window.ts';
import type { Point } from '../../../../react/plots/symbols.ts';

const MARGIN = { left: 36, right: 2, top: 16, bottom: 30 };

/** The same part of the plane, drawn as a square with room for its axes. */
export function fitSquare(
  { x, y, exponent }: PlaneWindow,
  width: number,
): PlaneWindow & { side: number; height: number } {
  const side = width - MARGIN.left - MARGIN.right;
  return {
    exponent,
    x: scaleLinear(x.domain(), [MARGIN.left, MARGIN.left + side]).clamp(true),
    y: scaleLinear(y.domain(), [MARGIN.top + side, MARGIN.top]).clamp(true),
    side,
    height: MARGIN.top + side + MARGIN.bottom,
  };
}

export const placeOf = ({ x, y }: IndexScales, [re, im]: Complex, unit = 1): Point => [x(re / unit), y(im / unit)];

export function pointerIn(element: Element, event: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

const ARROWS: Record<string, Complex | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The step that an arrow key asks for, five times as long with Shift. It keeps the key from the rest of the page. */
export function arrowStep(event: KeyboardEvent): Complex | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow) return undefined;
  event.preventDefault();
  event.stopPropagation();
  return event.shiftKey ? [5 * arrow[0], 5 * arrow[1]] : arrow;
}
