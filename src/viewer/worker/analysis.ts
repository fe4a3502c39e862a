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
import { recordingOf } from './record.ts';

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

function computeMaps(spec: RunSpec, { index, label: wanted, side }: HeatmapRequest): Heatmaps {
  const { recording } = recordingOf(spec);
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
const latest = new WeakMap<RunSpec, { key: string; maps: Heatmaps }>();

export function heatmaps(spec: RunSpec, request: HeatmapRequest): Heatmaps {
  const { index, label, side, cell } = request;
  const key = JSON.stringify([index, label, side]);
  const kept = latest.get(spec);
  const maps = kept?.key === key ? kept.maps : computeMaps(spec, request);
  latest.set(spec, { key, maps });
  if (!side || !cell || Math.max(cell.row, cell.column) >= maps.matrix.height) return maps;
  const { rows, columns } = cornerAt(cell, side, maps.matrix.height);
  return { ...maps, corner: { cell, singularValues: singularValues(submatrix(maps.matrix, rows, columns)) } };
}

export interface LargeMaps extends Omit<Heatmaps, 'ranks' | 'corner'> {
  /** The order. `matrix` holds only the largest magnitude of each tile. */
  size: number;
  /** The rows and columns whose ranks were asked for. */
  window: Range;
  /** Of the window's cells, on each side where they are low enough to be found quickly. */
  windowRanks: Record<Side, Int32Array | undefined>;
}

const MAX_TILES = 180;

export function largeMaps(spec: RunSpec, index: number, label: string | undefined, window: Range): LargeMaps {
  const { matrix, ...maps } = computeMaps(spec, { index, label });
  const ranksOn = (side: Side) => windowRanks(matrix, window, side, maps.tolerance);
  return {
    ...maps,
    size: matrix.height,
    window,
    matrix: tileMaxima(matrix, Math.min(MAX_TILES, matrix.height)),
    windowRanks: { lower: ranksOn('lower'), upper: ranksOn('upper') },
  };
}

/** In the problem as it was given. */
export const backwardErrorOf = ({ source }: RunSpec, eigenvalues: Complex[]): number =>
  backwardErrorIn(loadSource(source), eigenvalues);

export const diagnosticsOf = ({ source, options }: RunSpec): DiagnosticSeries[] =>
  diagnosticSeries(new Driver(loadSource(source), options));

export { summarize as summaryOf } from './record.ts';
