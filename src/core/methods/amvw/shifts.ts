import { abs, type Complex, EPS } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import type { Shift } from '../../trace/frame.ts';
import type { ShiftContext, ShiftRules } from '../method.ts';
import { exceptionalShift } from '../shared/corner-shifts.ts';
import { hiddenSplitTestIsDue, isStuck } from '../shared/shift-policy.ts';
import { cornerOf } from './corner.ts';
import { type FormState, sineAt } from './form.ts';
import type { CompanionState } from './state.ts';
import { tailEigenvalues } from './tail.ts';

/** Up to this many rows, the shifts for several misfits cost more than chasing them together saves. */
const SMALL_BLOCK = 64;
const DEFAULT_MISFITS = 4;
/** More misfits pay for their shifts only on longer blocks. */
const LARGE_BLOCK = 400;
const MANY_MISFITS = 8;

/** Shared with unitary QR. */
export const unitaryEscapes: ShiftRules<FormState> = {
  // zⁿ − 1 and the cyclic shift give a shift of exactly zero, which leaves a unitary matrix as it is.
  stallsAtZero: true,
  // The coupling is only a sine, so it is the subdiagonal entry that sets the distance.
  exceptional: (_state, { corner, sweep }) => exceptionalShift(corner, abs(corner[2]), sweep),
};

/** A negligible diagonal entry of R hides a split from the sines of Q. Sweeps with a shift may never bring it out. */
function hidesSplit({ form }: FormState, { block, idleSweeps, safeguarded }: ShiftContext): boolean {
  if (!safeguarded || !hiddenSplitTestIsDue(idleSweeps)) return false;
  for (let row = block.first; row <= block.last; row++) if (Math.abs(sineAt(form.b, row)) <= EPS) return true;
  return false;
}

/** Misfits stand two rows apart, so a block has room for half as many as it has rows. */
function misfitCount({ misfits }: CompanionState, { first, last }: Range, { kind }: Shift): number {
  const rows = last - first + 1;
  const usual = rows > LARGE_BLOCK ? MANY_MISFITS : rows > SMALL_BLOCK ? DEFAULT_MISFITS : 1;
  const wanted = misfits ?? (kind === 'wilkinson' ? usual : 1);
  return Math.min(wanted, Math.floor(rows / 2));
}

/** A shift for each misfit. On a block that is stuck, one misfit with the plain shift takes over. */
function multishift(state: CompanionState, { block, idleSweeps, safeguarded }: ShiftContext, shift: Shift): Shift {
  const count = misfitCount(state, block, shift);
  if (count === 1 || shift.kind === 'exceptional' || (safeguarded && isStuck(idleSweeps))) return shift;
  if (shift.kind === 'wilkinson') {
    const [value, ...others] = tailEigenvalues(state.form, block, count);
    return others.length > 0 ? { kind: 'wilkinson', value, others } : shift;
  }
  // The user's own rule is asked once for a sweep, so it serves only the first misfit.
  const fromDiagonal = shift.kind === 'rayleigh' || shift.kind === 'own';
  const other = (k: number): Complex =>
    fromDiagonal ? cornerOf(state.form, { first: block.first, last: block.last - k })[0] : shift.value;
  return { ...shift, others: Array.from({ length: count - 1 }, (_, k) => other(k)) };
}

/** A sweep whose shift the user chose stays a chase. At a hidden split it takes the shift zero, and does not fall back. */
export const companionShifts: ShiftRules<CompanionState> = {
  ...unitaryEscapes,
  hiddenSplit: (state, context) =>
    !context.isChosen && hidesSplit(state, context)
      ? 'A sine of B is negligible, which can hide a split from Q, so this sweep has no shift.'
      : undefined,
  adapt: (state, context, shift) =>
    context.isChosen && hidesSplit(state, context)
      ? { kind: 'none', value: [0, 0] }
      : multishift(state, context, shift),
};
