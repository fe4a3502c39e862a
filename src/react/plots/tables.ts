import { range } from 'd3-array';
import { convergenceCurves } from '../../core/analysis/convergence.ts';
import type { Reading } from '../../core/analysis/diagnostic-series.ts';
import { abs } from '../../core/numeric/complex.ts';
import { entry, type Matrix } from '../../core/numeric/matrix.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import type { Cell, Table } from '../../formats/write-table.ts';

// Steps, rows and columns count from 1, as on the page.

export const readingsTable = (quantity: string, readings: Reading[]): Table => [
  ['Step', quantity],
  ...readings.map(({ frame, value }) => [frame + 1, value]),
];

export function convergenceTable(series: { name: string; sweeps: SweepSummary[] }[]): Table {
  const rows = series.flatMap(({ name, sweeps }) => {
    const rotations = convergenceCurves(sweeps, 'rotations');
    return convergenceCurves(sweeps, 'sweeps').flatMap((curve, k) =>
      curve.map(({ work, coupling, mark }, i) => [name, k + 1, work, rotations[k][i].work, coupling, mark]),
    );
  });
  return [['Run', 'Curve', 'Sweeps', 'Rotations', 'Coupling / norm', 'Unusual sweep'], ...rows];
}

const overCells = (size: number, line: (row: number, column: number) => Cell[]): Table =>
  range(size * size).map((cell) => line(Math.floor(cell / size), cell % size));

export const magnitudeTable = (matrix: Matrix): Table => [
  ['Row', 'Column', 'Magnitude', 'Real part', 'Imaginary part'],
  ...overCells(matrix.height, (i, j) => [i + 1, j + 1, abs(entry(matrix, i, j)), ...entry(matrix, i, j)]),
];

export const tileTable = (tiles: Matrix): Table => [
  ['Tile row', 'Tile column', 'Largest magnitude'],
  ...overCells(tiles.height, (i, j) => [i + 1, j + 1, abs(entry(tiles, i, j))]),
];

/** Of a map whose rows and columns start at `first`. */
export function rankTable(ranks: ArrayLike<number> = [], first = 0): Table {
  const size = Math.sqrt(ranks.length);
  const lines = overCells(size, (i, j) => [first + i + 1, first + j + 1, ranks[i * size + j]]);
  return [['Row i', 'Column j', 'Rank'], ...lines];
}
