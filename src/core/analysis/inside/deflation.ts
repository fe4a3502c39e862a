import { abs } from '../../numeric/complex.ts';
import { entry, frobeniusNorm, type Matrix, submatrix } from '../../numeric/matrix.ts';
import { evaluate } from '../../trace/evaluate.ts';
import { type Frame, matricesOf } from '../../trace/frame.ts';
import type { Step } from './step.ts';

/** The moduli of the entries near a split, relative to the norm. A pencil's two entries count as one vector. */
export interface Neighbourhood {
  /** The first row and column shown. */
  first: number;
  moduli: number[][];
  /** The relative norm of all of the active block that lies below and left of the split. */
  corner: number;
}

export interface Deflation {
  kind: 'deflation';
  /** The matrix splits after this row. */
  row: number;
  /** The row of the first coupling and threshold. */
  first: number;
  couplings: number[];
  thresholds: number[];
  subject: 'matrix' | 'pencil';
  /** The matrix, multiplied out. A large one is not. */
  entries?: { before: Neighbourhood; after: Neighbourhood };
}

const MAX_MULTIPLIED_ORDER = 150;
const ROWS_SHOWN = 6;

function neighbourhoodOf(matrices: Matrix[], { row, size, padding = 0, block }: Frame): Neighbourhood {
  const order = size - padding;
  const { first: top, last } = block ?? { first: 0, last: order - 1 };
  const norms = matrices.map((a) => frobeniusNorm(a) || 1);
  const relative = (sizeIn: (a: Matrix) => number): number =>
    Math.hypot(...matrices.map((a, k) => sizeIn(a) / norms[k]));
  const first = Math.max(0, Math.min(row + 1 - ROWS_SHOWN / 2, order - ROWS_SHOWN));
  const shown = Array.from({ length: Math.min(order, ROWS_SHOWN) }, (_, i) => first + i);
  return {
    first,
    moduli: shown.map((i) => shown.map((j) => relative((a) => abs(entry(a, i, j))))),
    corner: relative((a) => frobeniusNorm(submatrix(a, { first: row + 1, last }, { first: top, last: row }))),
  };
}

export function readDeflation({ frame, before, told }: Step): Deflation | undefined {
  if (told?.kind !== 'split-test') return undefined;
  const { couplings, thresholds } = told;
  const near = (each: Frame): Neighbourhood =>
    neighbourhoodOf(
      matricesOf(each).map((expression) => evaluate(expression, each.size)),
      frame,
    );
  const entries = frame.size <= MAX_MULTIPLIED_ORDER ? { before: near(before), after: near(frame) } : undefined;
  const subject = matricesOf(frame).length > 1 ? 'pencil' : 'matrix';
  return { kind: 'deflation', subject, row: frame.row, first: frame.block?.first ?? 0, couplings, thresholds, entries };
}

/** The rows after which the matrix would split if every threshold were multiplied by this factor. */
export const splitsWith = ({ first, couplings, thresholds }: Deflation, factor: number): number[] =>
  couplings.flatMap((coupling, k) => (thresholds[k] >= 0 && coupling <= factor * thresholds[k] ? [first + k] : []));
