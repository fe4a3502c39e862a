import { type Scalar, toComplex } from './complex.ts';

/** A real number for people to read: true minus signs, no trailing zeros, and an exponent only when it is shorter. */
export function formatReal(x: number, digits = 4): string {
  const magnitude = Math.abs(x);
  const plain = magnitude === 0 || (magnitude >= 1e-3 && magnitude < 1e5);
  const text = plain ? String(Number(x.toPrecision(digits))) : x.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  return text.replaceAll('-', '−');
}

export function formatScalar(x: Scalar, digits = 4): string {
  const [re, im] = toComplex(x);
  if (im === 0) return formatReal(re, digits);
  if (re === 0) return `${formatReal(im, digits)}i`;
  return `${formatReal(re, digits)} ${im < 0 ? '−' : '+'} ${formatReal(Math.abs(im), digits)}i`;
}

/** A bound that is not negative, rounded up to two digits so that it still holds. */
export function roundedUp(bound: number): number {
  const [mantissa, exponent] = bound.toExponential(1).split('e');
  const nearest = Number(`${mantissa}e${exponent}`);
  const rounded = nearest >= bound ? nearest : Number(`${(Number(mantissa) + 0.1).toFixed(1)}e${exponent}`);
  return Number.isFinite(rounded) ? rounded : bound;
}

export const formatBound = (bound: number): string => formatReal(roundedUp(bound), 2);
