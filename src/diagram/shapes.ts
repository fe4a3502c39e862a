import type { Box, Point } from './scene.ts';

/** What a colour means. Each renderer has its own palette. */
export type Tone = 'ink' | 'muted' | 'faint' | 'grid' | 'accent' | 'ghost' | 'wash' | 'good' | 'good-wash' | 'region';

interface Paint {
  stroke?: Tone;
  fill?: Tone;
  /** Of the stroke. */
  width?: number;
  dashed?: boolean;
  opacity?: number;
}

/** The few primitives that a renderer has to know. Lengths are in units of the row pitch. */
export type Shape =
  | ({ kind: 'lines'; lines: Point[][]; closed?: boolean } & Paint)
  | ({ kind: 'box'; radius: number } & Box & Paint)
  | ({ kind: 'circle'; radius: number } & Point & Paint)
  | ({
      kind: 'text';
      text: string;
      font: 'label' | 'math';
      size: number;
      fill: Tone;
      opacity?: number;
      anchor?: 'start' | 'end';
    } & Point);

/** Shapes that move together, drawn relative to x and y. */
export interface Sprite extends Point {
  id: string;
  shapes: Shape[];
}

export interface Drawing {
  bounds: Box;
  /** From back to front. */
  background: Shape[];
  sprites: Sprite[];
}

export const line = (...coordinates: number[]): Point[] =>
  Array.from({ length: coordinates.length / 2 }, (_, i) => ({ x: coordinates[2 * i], y: coordinates[2 * i + 1] }));

export const inset = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left + by,
  top: top + by,
  right: right - by,
  bottom: bottom - by,
});

export function moved(shape: Shape, dx: number, dy: number): Shape {
  if (shape.kind === 'lines')
    return { ...shape, lines: shape.lines.map((line) => line.map(({ x, y }) => ({ x: x + dx, y: y + dy }))) };
  if (shape.kind !== 'box') return { ...shape, x: shape.x + dx, y: shape.y + dy };
  return { ...shape, left: shape.left + dx, right: shape.right + dx, top: shape.top + dy, bottom: shape.bottom + dy };
}
