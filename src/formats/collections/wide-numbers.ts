import { InputError } from '../../core/problems/input-error.ts';
import type { Report } from '../shared/report.ts';

/** ±0.digits × 10^exponent, at any size. The digits start with no zero, so zero has none. */
export interface WideNumber {
  negative: boolean;
  digits: string;
  exponent: number;
}

export const ZERO: WideNumber = { negative: false, digits: '', exponent: 0 };

/** Far more than a double holds, and few enough to keep a division cheap. */
const QUOTIENT_DIGITS = 60;
/** The powers of ten that lie safely within the normal doubles. */
const RANGE = 307;

/** Undefined if the word is no decimal number. */
export function wideNumber(word: string): WideNumber | undefined {
  const [, sign, whole, fraction = '', power = '0'] =
    /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[ed@]([-+]?\d{1,15}))?$/i.exec(word) ?? [];
  if (whole === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  return digits ? { negative: sign === '-', digits, exponent: Number(power) + digits.length - fraction.length } : ZERO;
}

/** The denominator is not zero. */
export function quotient(numerator: WideNumber, denominator: WideNumber): WideNumber {
  if (numerator.digits === '') return ZERO;
  const [above, below] = [numerator, denominator].map(({ digits }) =>
    BigInt(digits.slice(0, QUOTIENT_DIGITS).padEnd(QUOTIENT_DIGITS, '0')),
  );
  const digits = String((above * 10n ** BigInt(QUOTIENT_DIGITS)) / below);
  return {
    negative: numerator.negative !== denominator.negative,
    digits,
    exponent: numerator.exponent - denominator.exponent + digits.length - QUOTIENT_DIGITS,
  };
}

const rounded = ({ negative, digits, exponent }: WideNumber, shift: number): number =>
  Number(`${negative ? '-' : ''}0.${digits}e${exponent + shift}`);

/** A polynomial's coefficients as doubles. If some lie beyond their range, all get a common factor. */
export function coefficientsInRange(numbers: WideNumber[], report: Report): number[] {
  let [least, most, fit] = [Infinity, -Infinity, true];
  for (const number of numbers) {
    if (number.digits === '') continue;
    [least, most] = [Math.min(least, number.exponent), Math.max(most, number.exponent)];
    if (Math.abs(number.exponent) < RANGE) continue;
    const size = Math.abs(rounded(number, 0));
    fit &&= size >= 2 ** -1022 && size < Infinity;
  }
  if (!fit && most - least > 2 * (RANGE - 1)) {
    throw new InputError(
      `The coefficients range from about 1e${least - 1} to 1e${most - 1}, which is too large a range for double precision.`,
    );
  }
  const shift = fit ? 0 : -Math.round((least + most) / 2);
  if (!fit)
    report.note(`All coefficients were multiplied by 1e${shift} to fit double precision. The roots are the same.`);
  if (numbers.some(({ digits }) => /[1-9]/.test(digits.slice(17)))) {
    report.note('Coefficients were rounded to double precision, which may move sensitive roots far.');
  }
  return numbers.map((number) => (number.digits === '' ? 0 : rounded(number, shift)));
}
