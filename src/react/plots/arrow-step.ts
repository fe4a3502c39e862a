import type { KeyboardEvent } from 'react';
import type { Point } from './symbols.ts';

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The step that an arrow key asks for, five times as long with Shift. It keeps the key from the rest of the page. */
export function arrowStep(event: KeyboardEvent): Point | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow) return undefined;
  event.preventDefault();
  event.stopPropagation();
  return event.shiftKey ? [5 * arrow[0], 5 * arrow[1]] : arrow;
}
