import {
  abs,
  type Complex,
  distance,
  EPS,
  isZero,
  phase,
  type Scalar,
  scale,
  toComplex,
} from '../../numeric/complex.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Corner, MethodState, ShiftContext, ShiftRules } from '../method.ts';
import { fixedShiftOf, hasConstantShift, type Options } from '../options.ts';
import { exceptionalShift, wilkinsonShift } from './corner-shifts.ts';

/** Every this many sweeps without a split, the shift is exceptional. A block that has had as many counts as stuck. */
const EXCEPTIONAL_PERIOD = 10;

/** A rational step moves the matrix by about the distance from its shift to its pole. This share of it is too little. */
export const TOO_NEAR_POLE = 1e-8;

export const isSafeguarded = (options: Options): boolean => (options.safeguards ?? true) && !hasConstantShift(options);

export const isStuck = (idleSweeps: number): boolean => idleSweeps >= EXCEPTIONAL_PERIOD;

export const exceptionalShiftIsDue = (idleSweeps: number): boolean => (idleSweeps + 1) % EXCEPTIONAL_PERIOD === 0;

export const exceptionalShiftsSoFar = (idleSweeps: number): number => Math.floor(idleSweeps / EXCEPTIONAL_PERIOD);

/** Halfway between two exceptional shifts. */
export const hiddenSplitTestIsDue = (idleSweeps: number): boolean =>
  (idleSweeps + 1) % EXCEPTIONAL_PERIOD === EXCEPTIONAL_PERIOD / 2;

/** The shift of a built-in rule, in the scale of the matrix held. */
export function ruleShift(options: Options, corner: Corner, exponent: number): Shift {
  const { shift = 'wilkinson' } = options;
  if (shift === 'none') return { kind: 'none', value: [0, 0] };
  if (typeof shift === 'string')
    return { kind: shift, value: shift === 'wilkinson' ? wilkinsonShift(corner) : corner[3] };
  const fixed = fixedShiftOf(options);
  if (fixed === undefined) throw new Error('A formula or a function needs its own rule.');
  return { kind: 'fixed', value: ldexpComplex(toComplex(fixed), -exponent) };
}

/** Leaves room to multiply a shift by an entry of ordinary size. */
const MAX_SHIFT = 2 ** 800;

/** A shift of the user's, in the scale of the matrix held. One above the limit keeps only its direction. */
function usersShift(kind: Shift['kind'], asked: Complex, exponent: number, limit = MAX_SHIFT): Shift {
  const value = ldexpComplex(asked, -exponent);
  return { kind, value: abs(value) <= limit ? value : scale(phase(asked), limit) };
}

/** Notes the user's shift beside the one that the sweep will use, if they differ by more than rounding. */
function withAsked(shift: Shift, asked: Complex, exponent: number): Shift {
  const used = ldexpComplex(shift.value, exponent);
  return distance(used, asked) <= 4 * EPS * Math.min(abs(used), abs(asked)) ? shift : { ...shift, asked };
}

export const fixedShiftExceeds = (options: Options, exponent: number, limit = MAX_SHIFT): boolean =>
  abs(ldexpComplex(toComplex(fixedShiftOf(options) ?? 0), -exponent)) > limit;

/** What the driver knows before a sweep. */
export interface ShiftRequest extends Omit<ShiftContext, 'safeguarded' | 'isChosen'> {
  options: Options;
  /** What the last deflation test measured above the last row of the block. */
  coupling: number;
  /** The user's shift for this one sweep, in the scale of the problem. */
  chosen?: Scalar;
  /** What the user's formula or function gives for this sweep, in the scale of the problem. */
  own?: Complex;
}

/**
 * The shift of the next sweep, for every method. It starts as the user's or the rule's. The safeguards may replace it by
 * none, to bring out a hidden split, or by an exceptional one. The method then adapts it, and may fall back to another
 * kind of step, unless the user chose the shift.
 */
export function nextShift<State extends MethodState>(
  rules: ShiftRules<State>,
  state: State,
  request: ShiftRequest,
): Shift {
  const { options, block, corner, coupling, sweep, idleSweeps, chosen, own } = request;
  const given = chosen ?? own;
  const safeguarded = isSafeguarded(options);
  const byRule = chosen === undefined;
  const context: ShiftContext = { block, corner, sweep, idleSweeps, safeguarded, isChosen: !byRule };

  const usable = (): Shift => {
    let shift =
      given === undefined
        ? ruleShift(options, corner, state.exponent)
        : usersShift(byRule ? 'own' : 'chosen', toComplex(given), state.exponent, rules.largest?.(state));
    if (safeguarded && ((byRule && exceptionalShiftIsDue(idleSweeps)) || (rules.stallsAtZero && isZero(shift.value)))) {
      const usual = exceptionalShift(corner, coupling, sweep);
      shift = { kind: 'exceptional', value: rules.exceptional?.(state, context, usual) ?? usual };
    }
    shift = rules.adapt?.(state, context, shift) ?? shift;
    const fallback = safeguarded && byRule && rules.fallback?.(state, context, shift.value);
    return fallback ? { ...shift, fallback } : shift;
  };

  const hidden = safeguarded && rules.hiddenSplit?.(state, context);
  const shift: Shift = hidden ? { kind: 'none', value: [0, 0], fallback: hidden } : usable();
  const asked = chosen ?? (shift.kind === 'own' ? own : fixedShiftOf(options));
  return asked === undefined ? shift : withAsked(shift, toComplex(asked), state.exponent);
}

/** The rules of a method in real arithmetic. `reach` is how far the usual exceptional shift lies from the last entry. */
export const realShifts = <State>(reach: (corner: Corner, usual: Complex) => number): ShiftRules<State> => ({
  // The real part alone could lie as near to the last entry as the shift that stalled.
  exceptional(_state, { corner }, usual) {
    const [last] = corner[3];
    return [last + 0.75 * (usual[0] < last ? -1 : 1) * reach(corner, usual), 0];
  },
  adapt: (_state, _context, { kind, value }) => ({ kind, value: [value[0], 0] }),
});
