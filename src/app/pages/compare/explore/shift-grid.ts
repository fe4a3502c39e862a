import { hcl, type RGBColor } from 'd3-color';
import type { Landing } from '../../../../core/analysis/first-shift.ts';
import type { Complex } from '../../../../core/numeric/complex.ts';
import { scaleOf, withEqualUnits } from '../../../../react/plots/axis.ts';
import { axesAround, type PlaneAxes } from '../../../../react/plots/plane-axes.ts';

/** Cells along each side of a map. They are numbered row by row from the top left. */
export const GRID = 96;
const STRIDES = [8, 4, 2, 1];

/** Sweeps from which the shade is the darkest. */
export const DARKEST = 10;

/** A cell, and the side of the square that it fills until finer ones are known. */
export interface Sample {
  cell: number;
  stride: number;
}

/** What fills a cell: the outcome of the shift at the centre of cell `from`. */
export interface Painted {
  from: number;
  landing: Landing | undefined;
}

export const columnOf = (cell: number): number => cell % GRID;
export const rowOf = (cell: number): number => Math.floor(cell / GRID);

/** Every cell once, coarse to fine. */
export const SAMPLES: Sample[] = Array.from({ length: GRID * GRID }, (_, cell) => ({
  cell,
  stride: STRIDES.find((stride) => columnOf(cell) % stride === 0 && rowOf(cell) % stride === 0) ?? 1,
})).sort((a, b) => b.stride - a.stride);

export function paint(cells: Painted[], { cell, stride }: Sample, landing: Landing | undefined): void {
  const painted = { from: cell, landing };
  for (let row = 0; row < stride; row++) cells.fill(painted, cell + row * GRID, cell + row * GRID + stride);
}

/** The square of the plane that the cells cover. */
export function gridWindow(eigenvalues: Complex[]): PlaneAxes {
  const around = axesAround(eigenvalues, []);
  const [x, y] = withEqualUnits(around.x, around.y, GRID, GRID);
  return { x, y };
}

export const shiftAt = ({ x, y }: PlaneAxes, cell: number): Complex => [
  scaleOf(x, [0, GRID]).invert(columnOf(cell) + 0.5),
  scaleOf(y, [GRID, 0]).invert(rowOf(cell) + 0.5),
];

/** Hues a golden angle apart, so that neighbours differ however many there are. Without an eigenvalue, grey. */
export function colourOf(eigenvalue: number | undefined, sweeps: number): RGBColor {
  const lightness = 92 - (62 * (Math.min(sweeps, DARKEST) - 1)) / (DARKEST - 1);
  return hcl(40 + 137.5 * (eigenvalue ?? 0), eigenvalue === undefined ? 0 : 42, lightness).rgb();
}
