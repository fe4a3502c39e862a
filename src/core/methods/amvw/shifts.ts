import { type Complex, EPS, isZero } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import type { Shift } from '../../trace/frame.ts';
import { cornerOf } from './corner.ts';
import { type FormState, sineAt } from './form.ts';
import type { CompanionState } from './state.ts';
import { offToOneSide, tailEigenvalues } from './tail.ts';

/** Up to this many rows, the shifts for several misfits cost more than chasing them together saves. */
const SMALL_BLOCK = 64;
const DEFAULT_MISFITS = 4;
/** Longer trains pay for their shifts only on longer blocks. */
const LARGE_BLOCK = 400;
const LONG_TRAIN = 8;

/** A shift of exactly zero, which zⁿ − 1 and the cyclic shift give, would leave a unitary matrix as it is. */
export const escapeZero = (state: FormState, block: Range, shift: Shift): Shift =>
  shift.kind === 'exceptional' || (state.safeguarded && isZero(shift.value))
    ? { kind: 'exceptional', value: offToOneSide(state.form, block, state.sweeps) }
    : shift;

/** A negligible diagonal entry of R hides a split from the sines of Q. Sweeps with a shift may never bring it out. */
export function hidesSplit({ form }: FormState, { first, last }: Range, idleSweeps: number): boolean {
  if (idleSweeps % 10 !== 4) return false;
  for (let row = first; row <= last; row++) if (Math.abs(sineAt(form.b, row)) <= EPS) return true;
  return false;
}

/** Misfits stand two rows apart, so a block has room for half as many as it has rows. */
function misfitCount({ misfits }: CompanionState, { first, last }: Range, { kind }: Shift): number {
  const rows = last - first + 1;
  const usual = rows > LARGE_BLOCK ? LONG_TRAIN : rows > SMALL_BLOCK ? DEFAULT_MISFITS : 1;
  const wanted = misfits ?? (kind === 'wilkinson' ? usual : 1);
  return Math.min(wanted, Math.floor(rows / 2));
}

/** After this many sweeps without a split, one misfit with the plain shift takes over. */
const IDLE_SWEEPS_OF_A_TRAIN = 10;

export function companionShift(state: CompanionState, block: Range, plain: Shift, idleSweeps: number): Shift {
  if (state.safeguarded && hidesSplit(state, block, idleSweeps)) return { kind: 'none', value: [0, 0] };
  const shift = escapeZero(state, block, plain);
  const count = misfitCount(state, block, shift);
  if (count === 1 || shift.kind === 'exceptional') return shift;
  if (state.safeguarded && idleSweeps >= IDLE_SWEEPS_OF_A_TRAIN) return shift;
  if (shift.kind === 'wilkinson') {
    const [value, ...others] = tailEigenvalues(state.form, block, count);
    return others.length > 0 ? { kind: 'wilkinson', value, others } : shift;
  }
  const other = (k: number): Complex =>
    shift.kind === 'rayleigh' ? cornerOf(state.form, { first: block.first, last: block.last - k })[0] : shift.value;
  return { ...shift, others: Array.from({ length: count - 1 }, (_, k) => other(k)) };
}
