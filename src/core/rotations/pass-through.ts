import type { Matrix } from '../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack } from './apply.ts';
import { generate } from './generate.ts';
import { invert, type Rotations, SLOT } from './rotations.ts';

/*
 * A rotation passes through a triangle in two halves: it is multiplied in, which makes a bulge, and clearing the bulge
 * takes a rotation out on the other side.
 *
 *   x x x            x x x          x x x
 *     x x  [    =      x x    =   [   x x
 *       x  [           + x        [     x
 */

/** A = G A′: clears entry (row + 1, column) with the entry above it, and stores G. */
export function eliminateLeftward(
  a: Matrix,
  into: Rotations,
  slot: number,
  row: number,
  column: number,
  lastColumn: number = a.width - 1,
): void {
  const { data } = a;
  const above = 2 * (row * a.width + column);
  const below = above + 2 * a.width;
  data[above] = generate(into, slot, data[above], data[above + 1], data[below], data[below + 1]);
  data[above + 1] = data[below] = data[below + 1] = 0;
  rotateRowsBack(a, into, slot, row, column + 1, lastColumn);
}

/** A = A′ G: clears entry (row + 1, row) with the entry to its right, and stores G. */
export function eliminateRightward(a: Matrix, into: Rotations, slot: number, row: number, firstRow = 0): void {
  const { data } = a;
  const bulge = 2 * ((row + 1) * a.width + row);
  generate(into, slot, data[bulge + 2], data[bulge + 3], -data[bulge], -data[bulge + 1]);
  rotateColumns(a, into, slot, row, firstRow, row + 1);
  data[bulge] = data[bulge + 1] = 0;
  invert(into, slot);
}

/** D G = G′ D for a diagonal D of phases: only the phase of the sine changes. */
// biome-ignore format: one complex number to a line
export function passThroughDiagonal(phases: Float64Array, g: Rotations, slot: number, row: number): void {
  const upperRe = phases[2 * row], upperIm = phases[2 * row + 1];
  const lowerRe = phases[2 * row + 2], lowerIm = phases[2 * row + 3];
  const re = lowerRe * upperRe + lowerIm * upperIm, im = lowerIm * upperRe - lowerRe * upperIm;
  const sRe = g[SLOT * slot + 2], sIm = g[SLOT * slot + 3];
  g[SLOT * slot + 2] = sRe * re - sIm * im; g[SLOT * slot + 3] = sRe * im + sIm * re;
}
