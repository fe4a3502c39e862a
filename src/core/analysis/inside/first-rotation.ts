import { add, type Complex, conjugate, multiply, subtract } from '../../numeric/complex.ts';
import type { Aim } from '../../trace/inner.ts';
import type { Step } from './step.ts';

export interface FirstRotation {
  kind: 'first-rotation';
  aim: Aim;
  /** The first row of the block. */
  row: number;
  /** The problem's shifts are those of the aim, times 2^exponent. */
  exponent: number;
}

export function readFirstRotation({ frame, told }: Step): FirstRotation | undefined {
  if (told?.kind !== 'aim') return undefined;
  return { kind: 'first-rotation', aim: told, row: frame.row, exponent: frame.exponent ?? 0 };
}

/** Whether a shift may leave the real axis. Real data stay real, unless the shift has a conjugate partner. */
export const takesComplexShift = ({ real, shift, partner, column, slope }: Aim): boolean =>
  !real && (partner ? [shift] : [shift, ...column, ...slope]).some(([, im]) => im !== 0);

/** A complex partner follows the shift as its conjugate, and a real one stays. */
export const partnerFor = ({ shift, partner }: Aim, moved: Complex): Complex | undefined =>
  partner && (shift[1] === 0 ? partner.shift : conjugate(moved));

/** The vector that another shift would define. */
export function columnFor(aim: Aim, shift: Complex): Complex[] {
  const change = subtract(shift, aim.shift);
  const column = aim.column.map((x, i) => add(x, multiply(change, aim.slope[i])));
  const { partner } = aim;
  if (!partner) return column;
  const partnerChange = subtract(partnerFor(aim, shift) ?? partner.shift, partner.shift);
  column[0] = add(column[0], multiply(change, partnerChange));
  return column.map((x, i) => [add(x, multiply(partnerChange, partner.slope[i]))[0], 0]);
}
