import type { Complex } from '../core/numeric/complex.ts';
import type { Range } from '../core/numeric/matrix.ts';
import type { ChainLetter, Pole, Region, RotationNode } from '../core/trace/expression.ts';
import type { Marks } from '../formats/marks.ts';

// Geometry is in units of the row pitch. The first row shown is centred on y = 0, and x = 0 is the left gutter.

export interface Point {
  x: number;
  y: number;
}

export type Span = Pick<Box, 'left' | 'right'>;

/** The pixels that a diagram may take up. */
export interface Room {
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Its x is the centre of its column, and its y the centre of its upper row. */
export interface PlacedRotation extends Point {
  id: string;
  row: number;
  c: Complex;
  s: Complex;
  role?: RotationNode['role'];
  convoy?: RotationNode['convoy'];
  locked?: RotationNode['locked'];
}

/** Its point is the right end of its tag. */
export interface PlacedPole extends Point {
  id: string;
  value: Pole['value'];
  role?: 'shift';
  /** The width that its tag may take. */
  room: number;
}

/** What keeps its identity from frame to frame, and glides. */
export type Mover = PlacedRotation | PlacedPole;

export interface PlacedEntry extends Point {
  row: number;
  column: number;
  value: Complex;
  symbol: 'plain' | 'low-rank' | 'bulge' | 'weight';
  changed: boolean;
}

export interface PlacedRegion extends Box {
  shape: Region['shape'];
  label: string;
}

/** A matrix, or a diagonal, which is drawn as one column. Exact zeros of a matrix are left out. */
export interface PlacedBlock extends Box {
  kind: 'matrix' | 'diagonal' | 'strip';
  id: string;
  name?: string;
  /** The columns shown. */
  columns: Range;
  entries: PlacedEntry[];
  /** What the operation rewrote. */
  washes: Box[];
  regions: PlacedRegion[];
  /** The middle of each column rotation of a compact form. */
  columnRotations: Point[];
  /** Whether columns are hidden beyond its right edge. */
  continues: boolean;
}

export interface PlacedSign {
  x: number;
  text: '+' | '(' | ')' | '− λ';
}

export interface Brace {
  name: string;
  left: number;
  right: number;
  /** 0 for the innermost. */
  level: number;
  /** Whether all that it names has gone, so that it stands for the identity. */
  empty: boolean;
}

/** What holds the rows up to `row` to those below. */
export interface Coupling {
  row: number;
  size: number;
  /** Of the largest that it could be. */
  share: number;
  /** Whether several chains cross the rows, so that some sines may be smaller than this one. */
  amongChains?: boolean;
  mark:
    | { kind: 'rotation'; id: string | undefined }
    | { kind: 'entry'; block: string | undefined; row: number; column: number };
}

/** What a paper writes on its own pictures. */
export interface PaperLabels {
  /** By the id of the rotation. */
  names: Record<string, string>;
  /** Whether the columns of rotations are numbered. */
  positions: boolean;
  /** How many turnovers the next operation groups. */
  count?: number;
}

export interface Scene {
  size: number;
  /** Rows at the bottom that only an embedding has added. */
  padding: number;
  /** The rows shown. */
  window: Range;
  marks: Marks;
  /** Whether matrices that have a compact form are drawn in full, and whether there are any. */
  full: boolean;
  hasCompactForm: boolean;
  labels?: PaperLabels;
  /** The width of a column. */
  pitch: number;
  /** Of the formula, its gutters included. Strips stand beyond it. */
  width: number;
  /** The part of the width that is shown. Absent: all of it. */
  span?: Span;
  /** The size below which type would not be legible in its room. 0 if the room is not known. */
  leastType: number;
  /** Factors that are drawn as one column, to save width. */
  folds: (Span & { name: string })[];
  /** In the view of sizes, where the active block is nearest to splitting. */
  weakest?: Coupling;
  /** Whether the legend of sizes stands to the right of the formula, and not under it. */
  legendBeside?: boolean;
  strips: (PlacedBlock & { name: string })[];
  rotations: PlacedRotation[];
  poles: PlacedPole[];
  /** Of a zigzag. */
  letters?: ChainLetter[];
  blocks: PlacedBlock[];
  signs: PlacedSign[];
  braces: Brace[];
  /** Rows of the window after which the matrix has split. */
  splits: number[];
  active?: Range;
}

export const lengthOf = (range: Range): number => range.last - range.first + 1;
export const within = (i: number, range: Range | undefined): boolean =>
  range !== undefined && i >= range.first && i <= range.last;

/** Whether the row is done with: it has split off on both sides, or lies below the active block. */
export function isSolved(row: number, { active, size, padding, splits }: Scene): boolean {
  const splitBelow = (k: number): boolean => k < 0 || k === size - padding - 1 || splits.includes(k);
  return (
    active !== undefined && row < size - padding && (row > active.last || (splitBelow(row) && splitBelow(row - 1)))
  );
}

export const indicesOf = (range: Range): number[] =>
  Array.from({ length: Math.max(0, lengthOf(range)) }, (_, i) => range.first + i);
export const overlap = (a: Range, b: Range): Range => ({
  first: Math.max(a.first, b.first),
  last: Math.min(a.last, b.last),
});
