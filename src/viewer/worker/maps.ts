import { type Cell, cornerAt, countedFrom, type Side } from '../../core/analysis/corners.ts';
import { type Excess, exceedsStructure, excessAtEndOfSweep, type RanksOf } from '../../core/analysis/excess-rank.ts';
import { tileMaxima, windowRanks } from '../../core/analysis/large-maps.ts';
import { rankMap } from '../../core/analysis/rank-map.ts';
import { evaluateWithTolerance, subjectsOf } from '../../core/analysis/subjects.ts';
import { type Matrix, type Range, submatrix } from '../../core/numeric/matrix.ts';
import { singularValues } from '../../core/numeric/singular-values.ts';
import type { RankStructure } from '../../core/trace/expression.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { RecordedRun } from './recordings.ts';
import { recorded } from './runs.ts';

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
  /** For each side that has ranks above their bounds, the reason. */
  excess: Partial<Record<Side, Excess>>;
  matrix: Matrix;
  structure: RankStructure;
  tolerance: number;
  ranks?: { side: Side; values: Int32Array };
  corner?: { cell: Cell; singularValues: number[] };
}

type Recording = RecordedRun['recording'];

/** Kept because every frame of a sweep has the same answer. */
const verdicts = new WeakMap<Recording, Map<string, Excess>>();

/** Why this frame has ranks above their bounds. `region` tells apart the parts of the map that `ranksOf` may give. */
function explainExcess(
  recording: Recording,
  index: number,
  label: string,
  side: Side,
  ranksOf: RanksOf,
  region?: Range,
): Excess {
  const { block, sweep } = recording.frame(index);
  if (!block) return 'reducing';
  const end = recording.sweeps[Math.max(0, sweep - 1)]?.frames.last ?? recording.length - 1;
  const known = verdicts.get(recording) ?? new Map<string, Excess>();
  const key = JSON.stringify([end, label, side, region]);
  const excess =
    known.get(key) ??
    excessAtEndOfSweep(recording.frame(end), recording.sweeps.length, label, side, ranksOf, region?.first);
  verdicts.set(recording, known.set(key, excess));
  return excess;
}

function computeMaps(recording: Recording, { index, label: wanted, side }: HeatmapRequest): Heatmaps {
  const frame = recording.frame(index);
  const subjects = subjectsOf(frame);
  const { label, node, structure } = subjects.find((subject) => subject.label === wanted) ?? subjects[0];
  const { matrix, tolerance } = evaluateWithTolerance(node, frame.size, recording.sweeps.length);
  if (!matrix.data.every(Number.isFinite)) throw new Error('The matrix has overflowed.');
  const maps = { labels: subjects.map((subject) => subject.label), label, matrix, structure, tolerance, excess: {} };
  if (!side) return maps;
  const ranksOf = (a: Matrix, noise: number): Int32Array => rankMap(a, side, noise);
  const values = ranksOf(matrix, tolerance);
  const excess = exceedsStructure(values, side, structure)
    ? { [side]: explainExcess(recording, index, label, side, ranksOf) }
    : {};
  return { ...maps, excess, ranks: { side, values } };
}

/** Kept so that moving the pointer costs only one block's singular values. */
const latest = new WeakMap<RunSpec, { key: string; maps: Heatmaps }>();

export async function heatmaps(spec: RunSpec, request: HeatmapRequest): Promise<Heatmaps> {
  const { recording } = await recorded(spec);
  const { index, label, side, cell } = request;
  const key = JSON.stringify([index, label, side]);
  const kept = latest.get(spec);
  const maps = kept?.key === key ? kept.maps : computeMaps(recording, request);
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

export async function largeMaps(
  spec: RunSpec,
  index: number,
  label: string | undefined,
  window: Range,
): Promise<LargeMaps> {
  const { recording } = await recorded(spec);
  const { matrix, ...maps } = computeMaps(recording, { index, label });
  const survey = (side: Side) => {
    const ranksOf: RanksOf = (a, tolerance) => windowRanks(a, window, side, tolerance);
    const ranks = ranksOf(matrix, maps.tolerance);
    const exceeds = exceedsStructure(ranks, side, countedFrom(window.first, maps.structure));
    return { ranks, excess: exceeds ? explainExcess(recording, index, maps.label, side, ranksOf, window) : undefined };
  };
  const [lower, upper] = [survey('lower'), survey('upper')];
  return {
    ...maps,
    size: matrix.height,
    window,
    matrix: tileMaxima(matrix, Math.min(MAX_TILES, matrix.height)),
    windowRanks: { lower: lower.ranks, upper: upper.ranks },
    excess: { lower: lower.excess, upper: upper.excess },
  };
}
