import type { Frame } from '../../core/trace/frame.ts';
import { paintLetters } from '../letters.ts';
import type { Transition } from '../motion.ts';
import { paint } from '../paint.ts';
import type { Scene } from '../scene.ts';
import { type Drawing, moved, type Shape } from '../shapes.ts';
import { enclosing } from './extent.ts';

/** One diagram of a figure, laid out as the page lays out a step. */
export interface Panel {
  frame: Pick<Frame, 'index' | 'title'>;
  scene: Scene;
  next?: { title: string; transition: Transition };
}

export const flatten = ({ background, sprites }: Drawing): Shape[] => [
  ...background,
  ...sprites.flatMap(({ x, y, shapes }) => shapes.map((shape) => moved(shape, x, y))),
];

const unclipped = (drawing: Drawing): Drawing => ({ ...drawing, bounds: enclosing(drawing.bounds, flatten(drawing)) });

/** Arrows and glides show the operation that comes next, so a diagram that has them is captioned with that one. */
export const captionOf = ({ frame, next }: Panel, looksAhead: boolean): string =>
  `${frame.index + 1}. ${looksAhead && next ? `Next: ${next.title}` : frame.title}`;

const CAPTION_HEIGHT = 0.8;

function drawingOf({ scene, next }: Panel, cues: boolean, hasLegend = true): Drawing {
  const drawing = paint(scene, cues ? next?.transition : undefined, hasLegend);
  const shapes = paintLetters(scene);
  // As the last sprite, the letters lie over the rotations.
  if (shapes.length > 0) drawing.sprites.push({ id: 'letters', x: 0, y: 0, shapes });
  return unclipped(drawing);
}

/** The panel's drawing, with its caption above it. */
export function captioned(panel: Panel, cues: boolean, looksAhead = cues, hasLegend = true): Drawing {
  const { bounds, background, sprites } = drawingOf(panel, cues, hasLegend);
  const caption: Shape = {
    kind: 'text',
    text: captionOf(panel, looksAhead),
    font: 'label',
    size: 0.4,
    fill: 'ink',
    anchor: 'start',
    x: bounds.left + 0.15,
    y: bounds.top - 0.3,
  };
  return {
    bounds: enclosing({ ...bounds, top: bounds.top - CAPTION_HEIGHT }, [caption]),
    background: [...background, caption],
    sprites,
  };
}

/** One diagram as it is, or a strip of several in a grid about as wide as a page of text. */
export function figureOf(panels: Panel[], cues = true): Drawing {
  if (panels.length === 1) return drawingOf(panels[0], cues);
  const drawings = panels.map((panel, k) => captioned(panel, cues, cues, k === 0));
  const width = Math.max(...drawings.map(({ bounds }) => bounds.right - bounds.left)) + 0.6;
  const height = Math.max(...drawings.map(({ bounds }) => bounds.bottom - bounds.top)) + 0.3;
  const columns = Math.max(1, Math.min(drawings.length, Math.floor(36 / width)));
  const background = drawings.flatMap((drawing, k) =>
    flatten(drawing).map((shape) =>
      moved(shape, (k % columns) * width - drawing.bounds.left, Math.floor(k / columns) * height - drawing.bounds.top),
    ),
  );
  return {
    bounds: { left: 0, top: 0, right: columns * width, bottom: Math.ceil(drawings.length / columns) * height },
    background,
    sprites: [],
  };
}
