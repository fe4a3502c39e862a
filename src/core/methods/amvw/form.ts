import { type Complex, complexAt, phase, scale, setComplexAt } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { sinkPhases } from '../../rotations/real-sines.ts';
import {
  cosine,
  identityRotations,
  type Rotations,
  SLOT as SHARED_SLOT,
  setIdentity,
} from '../../rotations/rotations.ts';
import type { DeflationTest, MethodState } from '../method.ts';
import { MAX_MISFITS } from '../options.ts';

/** V8 folds a constant of this module into the code, but loads an imported one at each use. */
const SLOT = SHARED_SLOT;

/** Where a misfit stands in Q D L (B + e₁yᵀ). */
export const PLACE = { gone: 0, leftOfQ: 1, leftOfD: 2, leftOfL: 3, leftOfB: 4, right: 5 } as const;

/**
 * A = Q D R, with real sines throughout. R is the leading block of L (B + e₁yᵀ), where y follows from L and B; for a
 * unitary matrix it is the identity. Slot i of a chain acts on rows i and i + 1.
 */
export interface Form {
  /** Descending. Its last slot is always the identity. */
  q: Rotations;
  d: Float64Array;
  hasTriangle: boolean;
  /** Ascending. */
  l: Rotations;
  /** Descending. */
  b: Rotations;
  misfits: Rotations;
  /** The inverse of the newest misfit, until it fuses. */
  opening: Rotations;
  /** The phase φ that the last fusion left over. */
  leftOver: Float64Array;
  /** For pictures only: the place and the upper row of each misfit. */
  places: Uint8Array;
  rows: Int32Array;
}

export interface FormState extends MethodState {
  form: Form;
}

export const identityForm = (order: number, hasTriangle: boolean): Form => ({
  q: identityRotations(order),
  d: new Float64Array(2 * order).map((_, i) => 1 - (i % 2)),
  hasTriangle,
  l: identityRotations(hasTriangle ? order : 0),
  b: identityRotations(hasTriangle ? order : 0),
  misfits: identityRotations(MAX_MISFITS),
  opening: identityRotations(1),
  leftOver: new Float64Array(2),
  places: new Uint8Array(MAX_MISFITS),
  rows: new Int32Array(MAX_MISFITS),
});

export const sineAt = (chain: Rotations, slot: number): number => chain[SLOT * slot + 2];

/** The diagonal of R, which is real. */
export const pivot = ({ hasTriangle, l, b }: Form, row: number): number =>
  hasTriangle ? -sineAt(b, row) / sineAt(l, row) : 1;

export const eigenvalueAt = (form: Form, row: number): Complex => scale(complexAt(form.d, row), pivot(form, row));

export function measureSines({ form: { q } }: FormState, { first, last }: Range, test: DeflationTest): void {
  const { couplings, thresholds, tolerance } = test;
  for (let k = first; k < last; k++) couplings[k] = Math.abs(q[SLOT * k + 2]);
  thresholds.fill(tolerance, first, last);
}

/** Drops the sine of a rotation of Q, and moves the phases that remain into D. */
export function split({ q, d, leftOver }: Form, row: number): void {
  setComplexAt(leftOver, 0, phase(cosine(q, row)));
  setIdentity(q, row);
  sinkPhases(q, d, row, leftOver);
}
