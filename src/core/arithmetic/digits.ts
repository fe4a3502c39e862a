import type { Scanner } from './scanner.ts';

export const TOO_LARGE = 'This number is too large for double precision, which ends near 1.8e308.';
export const DECIMAL = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
/** Fortran's D and Q, and Julia's single precision. */
const OTHER_EXPONENT = /[dDqQ][+-]?\d+|(?<=\.\d{1,20})f-?\d+/y;

/** An unsigned number, in a form that `Number` takes. */
export function readDigits(scanner: Scanner): string | undefined {
  const digits = scanner.take(DECIMAL);
  if (digits === undefined || scanner.next <= ' ' || scanner.next === ',' || /e/i.test(digits)) return digits;
  const lettered = scanner.take(OTHER_EXPONENT);
  return lettered ? `${digits}e${lettered.slice(1)}` : digits;
}
