import type { Corner } from '../methods/method.ts';
import type { Options } from '../methods/options.ts';
import {
  abs,
  add,
  type Complex,
  divide,
  isZero,
  multiply,
  negate,
  polar,
  scale,
  squareRoot,
  subtract,
  toComplex,
} from '../numeric/complex.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import type { Shift } from '../trace/frame.ts';

/** The eigenvalue of the corner that is nearer to its last entry. */
export function wilkinsonShift(corner: Corner): Complex {
  const largest = Math.max(abs(corner[0]), abs(corner[1]), abs(corner[2]), abs(corner[3]));
  if (largest === 0) return [0, 0];
  const [a, b, c, d] = corner.map(([re, im]): Complex => [re / largest, im / largest]);
  const half = scale(subtract(a, d), 0.5);
  const cross = multiply(b, c);
  const root = squareRoot(add(multiply(half, half), cross));
  // The sign that avoids cancellation.
  const divisor = add(half, half[0] * root[0] + half[1] * root[1] < 0 ? negate(root) : root);
  return isZero(divisor) ? corner[3] : subtract(corner[3], scale(divide(cross, divisor), largest));
}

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

/** Successive multiples of it never repeat a direction, and need no random state. */
const GOLDEN_ANGLE = 2.399963229728653;

/** A shift off to one side, which breaks a symmetry that holds the iteration still. */
export const exceptionalShift = (corner: Corner, coupling: number, sweep: number): Complex =>
  add(corner[3], polar(coupling, GOLDEN_ANGLE * sweep));
