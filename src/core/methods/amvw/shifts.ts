import { abs, type Complex, EPS, isFiniteComplex, isZero } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { SLOT } from '../../rotations/rotations.ts';
import { exceptionalShift, wilkinsonShift } from '../../run/shifts.ts';
import type { Shift } from '../../trace/frame.ts';
import { Recorder } from '../../trace/recorder.ts';
import { MAX_MISFITS } from '../options.ts';
import { cornerOf } from './corner.ts';
import { eigenvalueAt, type Form, type FormState, identityForm, sineAt, split } from './form.ts';
import type { CompanionState } from './state.ts';
import { chase } from './sweep.ts';

/** Up to this many rows, the shifts for several misfits cost more than chasing them together saves. */
const SMALL_BLOCK = 64;
const DEFAULT_MISFITS = 4;
const MAX_SWEEPS_PER_SHIFT = 10;

/** The driver measures its exceptional shift by the coupling, a sine; here the subdiagonal entry sets the distance. */
function offToOneSide(form: Form, block: Range, sweeps: number): Complex {
  const corner = cornerOf(form, block);
  return exceptionalShift(corner, abs(corner[2]), sweeps + 1);
}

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

const tail = identityForm(2 * MAX_MISFITS, true);
const unwatched = new Recorder();

/** The first `count` eigenvalues to converge in a copy of the last 2 · count rows; fewer if they are slow to come. */
function tailEigenvalues(form: Form, end: number, count: number): Complex[] {
  const start = end - 2 * count;
  for (const chain of ['q', 'l', 'b'] as const) tail[chain].set(form[chain].subarray(SLOT * start, SLOT * end));
  tail.d.set(form.d.subarray(2 * start, 2 * end));
  const found: Complex[] = [];
  for (let sweeps = 0; found.length < count && sweeps < MAX_SWEEPS_PER_SHIFT * count; ) {
    const last = 2 * count - 1 - found.length;
    let first = last;
    while (first > 0 && Math.abs(sineAt(tail.q, first - 1)) > EPS) first--;
    if (first > 0) split(tail, first - 1);
    if (first === last) found.push(eigenvalueAt(tail, last));
    else {
      const block = { first, last };
      const shift = wilkinsonShift(cornerOf(tail, block));
      chase(tail, block, [isZero(shift) ? offToOneSide(tail, block, sweeps) : shift], unwatched);
      sweeps++;
    }
  }
  return found.filter(isFiniteComplex);
}

/** Misfits stand two rows apart, so a block has room for half as many as it has rows. */
function misfitCount({ misfits }: CompanionState, { first, last }: Range, { kind }: Shift): number {
  const rows = last - first + 1;
  const wanted = misfits ?? (kind === 'wilkinson' && rows > SMALL_BLOCK ? DEFAULT_MISFITS : 1);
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
    const [value, ...others] = tailEigenvalues(state.form, block.last + 1, count);
    return others.length > 0 ? { kind: 'wilkinson', value, others } : shift;
  }
  const other = (k: number): Complex =>
    shift.kind === 'rayleigh' ? cornerOf(state.form, { first: block.first, last: block.last - 1 - k })[3] : shift.value;
  return { ...shift, others: Array.from({ length: count - 1 }, (_, k) => other(k)) };
}
