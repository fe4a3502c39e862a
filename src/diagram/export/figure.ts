import type { Frame } from '../../core/trace/frame.ts';
import { type Drawable, type LayoutOptions, layout } from '../layout.ts';
import { type Transition, transitionBetween } from '../motion.ts';
import { paint } from '../paint.ts';
import type { Scene } from '../scene.ts';
import type { Drawing, Shape } from '../shapes.ts';

export const MAX_FIGURE_STEPS = 60;

/** One diagram of a figure. */
export interface Panel {
  scene: Scene;
  /** To the next frame, if there is one. */
  transition?: Transition;
  caption: string;
}

/** Panels for consecutive frames, all in one window. A frame beyond `count` only gives the last panel its cues. */
export function panelsOf(
  frames: (Drawable & Pick<Frame, 'op' | 'index' | 'title'>)[],
  count: number,
  options: (frame: Drawable) => LayoutOptions,
): Panel[] {
  const scenes = frames.map((frame) => layout(frame, options(frame)));
  return frames.slice(0, count).map(({ index, title }, k) => ({
    scene: scenes[k],
    transition: frames[k + 1] && transitionBetween(scenes[k], scenes[k + 1], frames[k + 1].op),
    caption: `${index + 1}. ${title}`,
  }));
}

export function moved(shape: Shape, dx: number, dy: number): Shape {
  if (shape.kind === 'lines')
    return { ...shape, lines: shape.lines.map((line) => line.map(({ x, y }) => ({ x: x + dx, y: y + dy }))) };
  if (shape.kind !== 'box') return { ...shape, x: shape.x + dx, y: shape.y + dy };
  return { ...shape, left: shape.left + dx, right: shape.right + dx, top: shape.top + dy, bottom: shape.bottom + dy };
}

export const flatten = ({ background, sprites }: Drawing): Shape[] => [
  ...background,
  ...sprites.flatMap(({ x, y, shapes }) => shapes.map((shape) => moved(shape, x, y))),
];

const CAPTION_HEIGHT = 0.8;

/** The panel's drawing, with its caption above it. */
export function captioned({ scene, transition, caption }: Panel, cues: boolean): Drawing {
  const { bounds, background, sprites } = paint(scene, cues ? transition : undefined);
  const text: Shape = {
    kind: 'text',
    text: caption,
    font: 'label',
    size: 0.4,
    fill: 'ink',
    anchor: 'start',
    x: bounds.left + 0.15,
    y: bounds.top - 0.3,
  };
  return { bounds: { ...bounds, top: bounds.top - CAPTION_HEIGHT }, background: [...background, text], sprites };
}

/** One diagram as it is, or a strip of several in a grid about as wide as a page of text. */
export function figureOf(panels: Panel[], cues = true): Drawing {
  if (panels.length === 1) return paint(panels[0].scene, cues ? panels[0].transition : undefined);
  const drawings = panels.map((panel) => captioned(panel, cues));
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
