import { wilkinsonShift } from '../methods/corner-shifts.ts';
import type { Corner } from '../methods/method.ts';
import type { Options } from '../methods/options.ts';
import { abs, toComplex } from '../numeric/complex.ts';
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

export const fixedShiftOverflows = ({ shift }: Options, exponent: number): boolean =>
  typeof shift === 'object' && abs(ldexpComplex(toComplex(shift.fixed), -exponent)) > MAX_SHIFT;
