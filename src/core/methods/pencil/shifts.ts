import {
  abs,
  add,
  type Complex,
  conjugate,
  divide,
  EPS,
  equals,
  hypot,
  multiply,
  phase,
  polar,
  scale,
  subtract,
} from '../../numeric/complex.ts';
import { entry, type Range } from '../../numeric/matrix.ts';
import type { Corner, ShiftContext, ShiftRules } from '../method.ts';
import { GOLDEN_ANGLE } from '../shared/corner-shifts.ts';
import { isStuck, TOO_NEAR_POLE } from '../shared/shift-policy.ts';
import { chordalDistance, commonPole, listedPole, type RationalState, shiftedEntry } from './poles.ts';
import { couplingAt, type PencilState, pairAt, unitOf } from './state.ts';

/** Raises a divisor to the size of B's rounding errors, so that every shift is finite. */
const divisor = ({ normB }: PencilState, value: Complex): Complex =>
  abs(value) >= EPS * normB ? value : scale(phase(value), EPS * normB);

/**
 * A 2 × 2 matrix with the eigenvalues of the trailing blocks S and T, whose last entry is the ratio of theirs. So the
 * shift rules for one matrix serve a pencil too. Where T is triangular, it is T⁻¹ S.
 */
export function corner(state: PencilState, { last }: Range): Corner {
  const { a, b } = state;
  const k = last - 1;
  const [t12, t21, t22] = [entry(b, k, last), entry(b, last, k), divisor(state, entry(b, last, last))];
  const d = divide(entry(a, last, last), t22);
  const shifted = (i: number, j: number): Complex => shiftedEntry(state, [d, [1, 0]], i, j);
  const pivot = divisor(state, subtract(entry(b, k, k), divide(multiply(t12, t21), t22)));
  const crossed = add(multiply(shifted(k, last), t21), multiply(shifted(last, k), t12));
  const gap = divide(subtract(shifted(k, k), divide(crossed, t22)), pivot);
  return [add(d, gap), divide(shifted(k, last), pivot), divide(shifted(last, k), t22), d];
}

/** Moves the last pair of diagonal entries sideways by the coupling, which works near ∞ as well as near 0. */
function exceptional(state: PencilState, { block: { last }, sweep }: ShiftContext): Complex {
  const unit = unitOf(state);
  const [a, b] = pairAt(state, last, last);
  const [x, y] = [scale(a, 1 / unit), b];
  const length = hypot(abs(x), abs(y));
  const step = polar(couplingAt(state, last - 1) / unit, GOLDEN_ANGLE * sweep);
  if (length === 0) return scale(phase(step), unit);
  const aside = (part: Complex): Complex => multiply(step, divide(conjugate(part), [length, 0]));
  return scale(divide(add(x, aside(y)), divisor(state, subtract(y, aside(x)))), unit);
}

export const qzShifts: ShiftRules<PencilState> = { exceptional };

export const rationalShifts: ShiftRules<RationalState> = {
  exceptional,
  fallback(state, { idleSweeps }, shift) {
    const remedy = 'so the pole that enters is the one farthest from the shift.';
    if (chordalDistance(state, shift, listedPole(state, state.poles.taken).ratio) < TOO_NEAR_POLE)
      return `The next pole is so near the shift that it would undo the step, ${remedy}`;
    return isStuck(idleSweeps) ? `${idleSweeps} sweeps have passed without a split, ${remedy}` : undefined;
  },
  stagnation(state, block, shift) {
    const ratios = [commonPole(state, block), ...state.poles.list.map((_, k) => listedPole(state, k).ratio)];
    return ratios.every((ratio) => ratio !== 'several' && equals(ratio, shift))
      ? 'Rational QZ with the shift equal to every pole does nothing: (A − μB)(A − κB)⁻¹ is then the identity.'
      : undefined;
  },
};
