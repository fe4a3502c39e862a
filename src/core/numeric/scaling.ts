import type { Complex } from './complex.ts';

const NEAR = 1000;
/** The operator ** takes as long as dozens of products. */
const POWERS = Float64Array.from({ length: 2 * NEAR + 1 }, (_, k) => 2 ** (k - NEAR));

/** x · 2^exponent, in steps, because 2^exponent itself may be out of range. */
export function ldexp(x: number, exponent: number): number {
  if (Math.abs(exponent) <= NEAR) return x * (Number.isInteger(exponent) ? POWERS[exponent + NEAR] : 2 ** exponent);
  const clamped = Math.max(-3000, Math.min(3000, exponent));
  const third = Math.trunc(clamped / 3);
  return x * 2 ** third * 2 ** third * 2 ** (clamped - 2 * third);
}

export const ldexpComplex = (z: Complex, exponent: number): Complex => [ldexp(z[0], exponent), ldexp(z[1], exponent)];

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const magnitude = Math.abs(values[i]);
    // Math.max is slow, but it passes a NaN on.
    if (!(magnitude <= largest)) largest = Math.max(largest, magnitude);
  }
  return largest;
}

/** The 2-norm, safe against overflow and underflow. */
export function vectorNorm(values: Float64Array): number {
  const largest = largestMagnitude(values);
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  let squares = 0;
  for (let i = 0; i < values.length; i++) {
    const scaled = values[i] / largest;
    squares += scaled * scaled;
  }
  return largest * Math.sqrt(squares);
}

/**
 * Divides values of extreme size by a power of two, so that the methods may multiply a few entries together, and
 * returns its exponent. Values of ordinary size are left alone.
 */
export function scaleToOrdinarySize(values: Float64Array): number {
  const largest = largestMagnitude(values);
  if (largest === 0 || (largest > 2 ** -150 && largest < 2 ** 150)) return 0;
  const exponent = Math.round(Math.log2(largest));
  for (let i = 0; i < values.length; i++) values[i] = ldexp(values[i], -exponent);
  return exponent;
}

/** log₂ of the condition number of S. */
export const spreadOf = (exponents: Int32Array | number[]): number => Math.max(...exponents) - Math.min(...exponents);
