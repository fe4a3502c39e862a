import type { Complex } from '../numeric/complex.ts';
import { formatReal } from '../numeric/format.ts';

/** As many as every double holds. */
export const MAX_DIGITS = 15;

/** The power of ten of the last digit that an error moves by at most half a unit. */
const lastTrustedPlace = (error: number): number => Math.ceil(Math.log10(2 * error));

const leadingPlace = (x: number): number => Number(x.toExponential(MAX_DIGITS - 1).split('e')[1]);

/** How many significant digits of the larger part an absolute error leaves alone, from 0 to MAX_DIGITS. */
export function trustedDigits([re, im]: Complex, error: number): number {
  if (error === 0) return MAX_DIGITS;
  const larger = Math.max(Math.abs(re), Math.abs(im));
  return larger === 0 ? 0 : Math.max(0, Math.min(MAX_DIGITS, leadingPlace(larger) - lastTrustedPlace(error) + 1));
}

/** A number as it is printed, cut after the last digit that can be trusted. */
export interface SplitNumber {
  trusted: string;
  doubtful: string;
  exponent: string;
}

export function splitDigits(x: number, error: number, digits = MAX_DIGITS): SplitNumber {
  const text = formatReal(x, digits);
  if (x === 0) return { trusted: text, doubtful: '', exponent: '' };
  const count = trustedDigits([x, 0], error);
  if (count === 0) return { trusted: '', doubtful: text, exponent: '' };
  const [mantissa, exponent = ''] = text.split(/(?=e)/);
  const trusted = new RegExp(`^−?[0.]*(\\.?\\d){1,${count}}`).exec(mantissa)?.[0] ?? '';
  return { trusted, doubtful: mantissa.slice(trusted.length), exponent };
}
