import { type Cell, cornerAt, type Side } from '../../core/analysis/corners.ts';
import { type DiagnosticSeries, diagnosticSeries } from '../../core/analysis/diagnostic-series.ts';
import { tileMaxima, windowRanks } from '../../core/analysis/large-maps.ts';
import { rankMap } from '../../core/analysis/rank-map.ts';
import { evaluateWithTolerance, subjectsOf } from '../../core/analysis/subjects.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import { type Matrix, type Range, submatrix } from '../../core/numeric/matrix.ts';
import { singularValues } from '../../core/numeric/singular-values.ts';
import { backwardErrorIn } from '../../core/problems/backward-error/index.ts';
import { Driver } from '../../core/run/driver.ts';
import type { RankStructure } from '../../core/trace/expression.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { type CurrentRun, currentRun } from './current-run.ts';

export interface HeatmapRequest {
  index: number;
  /** The whole matrix is taken if the frame has no part with this label. */
  label?: string;
  /** Without it, no ranks are computed. */
  side?: Side;
  /** The corner block whose singular values are wanted. */
  cell?: Cell;
}

export interface Heatmaps {
  /** Of all that could be chosen in this frame. */
  labels: string[];
  label: string;
  /** Whether the structure is still being set up. */
  reducing: boolean;
  matrix: Matrix;
  structure: RankStructure;
  tolerance: number;
  ranks?: { side: Side; values: Int32Array };
  corner?: { cell: Cell; singularValues: number[] };
}

function computeMaps(recording: CurrentRun['recording'], { index, label: wanted, side }: HeatmapRequest): Heatmaps {
  const { expression, size, block } = recording.frame(index);
  const subjects = subjectsOf(expression);
  const { label, node, structure } = subjects.find((subject) => subject.label === wanted) ?? subjects[0];
  const { matrix, tolerance } = evaluateWithTolerance(node, size, recording.sweeps.length);
  if (!matrix.data.every(Number.isFinite)) throw new Error('The matrix has overflowed.');
  return {
    labels: subjects.map((subject) => subject.label),
    label,
    reducing: !block,
    matrix,
    structure,
    tolerance,
    ranks: side && { side, values: rankMap(matrix, side, tolerance) },
  };
}

/** Kept so that moving the pointer costs only one block's singular values. */
let last: { recording: CurrentRun['recording']; key: string; maps: Heatmaps } | undefined;

export function heatmaps(request: HeatmapRequest): Heatmaps {
  const { recording } = currentRun();
  const { index, label, side, cell } = request;
  const key = JSON.stringify([index, label, side]);
  if (last?.recording !== recording || last.key !== key)
    last = { recording, key, maps: computeMaps(recording, request) };
  const { maps } = last;
  if (!side || !cell || Math.max(cell.row, cell.column) >= maps.matrix.height) return maps;
  const { rows, columns } = cornerAt(cell, side, maps.matrix.height);
  return { ...maps, corner: { cell, singularValues: singularValues(submatrix(maps.matrix, rows, columns)) } };
}

export interface LargeMaps extends Omit<Heatmaps, 'ranks' | 'corner'> {
  /** The order. `matrix` holds only the largest magnitude of each tile. */
  size: number;
  /** Of the window's cells, on each side where they are low enough to be found quickly. */
  windowRanks: Record<Side, Int32Array | undefined>;
}

const MAX_TILES = 180;

export function largeMaps(index: number, label: string | undefined, window: Range): LargeMaps {
  const { matrix, ...maps } = computeMaps(currentRun().recording, { index, label });
  const ranksOn = (side: Side) => windowRanks(matrix, window, side, maps.tolerance);
  return {
    ...maps,
    size: matrix.height,
    matrix: tileMaxima(matrix, Math.min(MAX_TILES, matrix.height)),
    windowRanks: { lower: ranksOn('lower'), upper: ranksOn('upper') },
  };
}

/** In the problem as it was given. */
export const backwardErrorOf = ({ source }: RunSpec, eigenvalues: Complex[]): number =>
  backwardErrorIn(loadSource(source), eigenvalues);

export const gaugesOf = ({ source, options }: RunSpec): DiagnosticSeries[] =>
  diagnosticSeries(new Driver(loadSource(source), options));

export { eigenvectorsOf, errorsOf, ritzStagesOf } from './spectral.ts';
