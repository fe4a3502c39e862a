import { wilkinsonShift } from '../methods/corner-shifts.ts';
import type { Corner } from '../methods/method.ts';
import type { Options } from '../methods/options.ts';
import { abs, type Complex, distance, EPS, phase, scale, toComplex } from '../numeric/complex.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import type { Shift } from '../trace/frame.ts';

/** The shift that the options ask for, in the scale of the matrix held. */
export function ruleShift({ shift = 'wilkinson' }: Options, corner: Corner, exponent: number): Shift {
  if (typeof shift === 'object') return { kind: 'fixed', value: ldexpComplex(toComplex(shift.fixed), -exponent) };
  if (shift === 'none') return { kind: 'none', value: [0, 0] };
  return { kind: shift, value: shift === 'wilkinson' ? wilkinsonShift(corner) : corner[3] };
}

/** Leaves room to multiply a shift by an entry of ordinary size. */
const MAX_SHIFT = 2 ** 800;

/** A shift of the user's, in the scale of the matrix held. One above the limit keeps only its direction. */
export function chosenShift(asked: Complex, exponent: number, limit = MAX_SHIFT): Shift {
  const value = ldexpComplex(asked, -exponent);
  return { kind: 'chosen', value: abs(value) <= limit ? value : scale(phase(asked), limit) };
}

/** Notes the user's shift beside the one that the sweep will use, if they differ by more than rounding. */
export function withAsked(shift: Shift, asked: Complex, exponent: number): Shift {
  const used = ldexpComplex(shift.value, exponent);
  return distance(used, asked) <= 4 * EPS * Math.min(abs(used), abs(asked)) ? shift : { ...shift, asked };
}

export const fixedShiftExceeds = ({ shift }: Options, exponent: number, limit = MAX_SHIFT): boolean =>
  typeof shift === 'object' && abs(ldexpComplex(toComplex(shift.fixed), -exponent)) > limit;
