import { type Scalar, toComplex } from '../numeric/complex.ts';
import { formatScalar } from '../numeric/format.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import type { RotationNode } from './expression.ts';
import type { Shift } from './frame.ts';
import type { Moment } from './move.ts';

// Pieces of narration. They take indices from 0 and speak from 1.

export const rowPair = (row: number): string => `rows ${row + 1}–${row + 2}`;
export const columnPair = (column: number): string => `columns ${column + 1}–${column + 2}`;
export const position = (row: number, column: number): string => `(${row + 1}, ${column + 1})`;

export const subscript = (index: number): string => String(index + 1).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);

export const SHIFT_NAMES: Record<Shift['kind'], string> = {
  wilkinson: 'Wilkinson shift',
  rayleigh: 'Rayleigh shift',
  'smallest-first': 'smallest-first shift',
  fixed: 'fixed shift',
  none: 'zero shift',
  chosen: 'chosen shift',
  own: 'user-defined shift',
  exceptional: 'exceptional shift',
};

type Scaled = Moment<{ exponent: number }>;

/** A shift, a pole or an eigenvalue of the matrix held, in the units of the problem as it was given. */
export const inUserUnits = ({ state }: Scaled, value: Scalar): string =>
  formatScalar(ldexpComplex(toComplex(value), state.exponent));

/** "Wilkinson shift μ = 1.5", to follow an article. */
export function shiftPhrase(at: Scaled): string {
  const { shift } = at;
  if (!shift) return 'shift';
  const value = `$μ$ = ${inUserUnits(at, shift.value)}`;
  if (!shift.asked) return `${SHIFT_NAMES[shift.kind]} ${value}`;
  return `shift ${value}, which this method uses in place of ${formatScalar(shift.asked)},`;
}

/** A sentence to append to a deflation's, if it has split off the last row of the block. `value` is that row's. */
export const revealed = (at: Scaled, value: Scalar): string =>
  at.row + 1 === at.block.last ? ` That reveals the eigenvalue ${inUserUnits(at, value)}.` : '';

const LOCKS = {
  drawn: 'It is worked out for the picture, and the method does not store it.',
  unused: 'The method writes down the result of this step directly, without using the rotation.',
};

/** Why a rotation cannot be perturbed; undefined if it can. */
export const whyLocked = ({ role, locked }: Pick<RotationNode, 'role' | 'locked'>): string | undefined =>
  role === 'deflated' ? 'A deflation has dropped it, so the run makes no further use of it.' : locked && LOCKS[locked];
