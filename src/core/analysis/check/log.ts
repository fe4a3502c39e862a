import { type Complex, conjugate, toComplex } from '../../numeric/complex.ts';
import type { Matrix } from '../../numeric/matrix.ts';
import { inverseOf, transposeOf } from '../../rotations/single.ts';
import type { Expression } from '../../trace/expression.ts';

export const MAX_LOG_ORDER = 400;
export const MAX_LOG_SWEEPS = 5_000;
export const MAX_LOG_FACTORS = 1_000_000;
/** Of all the matrices of a log together. */
export const MAX_LOG_ENTRIES = 4_000_000;
/** No gap between rotations passes 1, so agreement within more than this says little. */
export const MEANINGLESS_TOLERANCE = 0.1;

export const NO_LOGS_OF_PAIRS =
  'A log holds the similarities of one matrix, so a chase on a pair of matrices cannot be checked.';

export interface Rotation {
  /** Counted from 0. */
  row: number;
  c: Complex;
  s: Complex;
}

/** A factor of a sweep's similarity: a rotation, one entry of a unitary diagonal, or anything else, such as a reflector. */
export type Factor = Rotation | { row: number; phase: Complex } | { other: Expression };

/** `at` is a line in a user's log, and a frame in ours. */
export type Located<T> = T & { at: number };

export interface LoggedSweep {
  shifts: Complex[];
  factors: Located<Factor>[];
  after?: Located<{ matrix: Matrix }>;
}

/** By sweep. Sweep 0 can hold only the starting matrix. */
export type ChaseLog = LoggedSweep[];

export const isRotation = <T extends Factor>(factor: T): factor is T & Rotation => 'c' in factor;

export function factorsOf(by: Expression): Factor[] {
  if (by.type === 'product') return by.factors.flatMap(factorsOf);
  if (by.type === 'rotation') return [{ row: by.row, c: toComplex(by.c), s: toComplex(by.s) }];
  if (by.type !== 'diagonal') return [{ other: by }];
  return by.entries.flatMap((phase, row) => (phase === 1 ? [] : [{ row, phase: toComplex(phase) }]));
}

/** From what was logged to the G of A ← Gᴴ A G. */
export const CONVENTIONS = {
  plain: (g: Rotation): Rotation => g,
  adjoint: ({ row, c, s }: Rotation): Rotation => inverseOf({ row, c, s }),
  transpose: ({ row, c, s }: Rotation): Rotation => transposeOf({ row, c, s }),
  conjugate: ({ row, c, s }: Rotation): Rotation => ({ row, c: conjugate(c), s: conjugate(s) }),
};

export type Convention = keyof typeof CONVENTIONS;
