import { lowerRanks } from '../core/analysis/rank-map.ts';
import { roundingLevel } from '../core/analysis/subjects.ts';
import { adjoint, fromRows, identity, type Rows, toRows } from '../core/numeric/matrix.ts';
import { InputError } from '../core/problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../core/problems/limits.ts';
import { readExpression } from '../core/problems/read-values.ts';
import { rectangle } from '../core/problems/validate.ts';
import { evaluate as multiplyOut } from '../core/trace/evaluate.ts';
import type { Frame } from '../core/trace/frame.ts';
import { sizeOfFrame } from '../formats/read-frame.ts';
import { readChoice, readSettings, type Trailing } from './settings.ts';

const PARTS = ['expression', 'b', 'by', 'left', 'right'] as const;

export type FramePart = (typeof PARTS)[number];

/** The frame's expression, multiplied out. For a pencil that is A, and the part `b` is B. A factor that is absent is I. */
export function evaluate(frame: Pick<Frame, 'size' | FramePart>, part?: Trailing<FramePart>): Rows {
  const size = sizeOfFrame(frame);
  const name = typeof part === 'number' ? 'expression' : readChoice(part ?? 'expression', 'part of a frame', PARTS);
  // An embedding adds up to as many rows again.
  if (size > 2 * MAX_DENSE_ORDER) throw new InputError(`A frame of order ${size} is too large to multiply out.`);
  if (frame[name] !== undefined) return toRows(multiplyOut(readExpression(frame[name], size), size));
  if (name === 'b') throw new InputError('This frame holds one matrix, so it has no "b".');
  return toRows(identity(size));
}

export interface RankSettings {
  /** `lower`, the default, gives the ranks of the blocks (i…, …j), and `upper` those of (…i, j…). */
  side?: 'lower' | 'upper';
  /** Singular values up to this size do not count. Default: 8 n eps ‖A‖, in the Frobenius norm. */
  tolerance?: number;
}

/** At (i, j), the numerical rank of the block from row i down and up to column j. */
export function rankMap(rows: Rows, settings?: Trailing<RankSettings>): number[][] {
  const a = fromRows(rectangle(rows, 'The matrix'));
  const { height, width } = a;
  if (width > MAX_DENSE_ORDER)
    throw new InputError(`The matrix has ${width} columns; the limit is ${MAX_DENSE_ORDER}.`);
  const { side = 'lower', tolerance = roundingLevel(a, 0) } = readSettings(settings, ['side', 'tolerance']);
  if (!(Number.isFinite(tolerance) && tolerance >= 0))
    throw new InputError('The tolerance must be a finite number, 0 or more.');
  const isLower = readChoice(side, 'side', ['lower', 'upper']) === 'lower';
  const ranks = lowerRanks(isLower ? a : adjoint(a), tolerance);
  return rows.map((row, i) => row.map((_, j) => ranks[isLower ? i * width + j : j * height + i]));
}
