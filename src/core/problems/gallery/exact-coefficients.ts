import { ldexp } from '../../numeric/scaling.ts';
import { InputError } from '../input-error.ts';

export type Fraction = [numerator: bigint, denominator: bigint];

const SMALLEST_NORMAL = 2 ** -1022;

const bitLength = (x: bigint): number => x.toString(2).length;

/** The nearest double. The denominator must be positive. */
export function roundCoefficient([numerator, denominator]: Fraction): number {
  if (numerator === 0n) return 0;
  if (numerator < 0n) return -roundCoefficient([-numerator, denominator]);
  const shift = 64 + bitLength(denominator) - bitLength(numerator);
  const [top, bottom] = [numerator << BigInt(Math.max(shift, 0)), denominator << BigInt(Math.max(-shift, 0))];
  // A remainder sets the last bit, so that the truncated quotient is never taken for a tie.
  const value = ldexp(Number((top / bottom) | BigInt(top % bottom !== 0n)), -shift);
  if (value < SMALLEST_NORMAL || !Number.isFinite(value)) {
    throw new InputError(`At this degree a coefficient is too ${value < 1 ? 'small' : 'large'} for double precision.`);
  }
  return value;
}

export const roundMonic = (coefficients: bigint[]): number[] =>
  coefficients.map((x) => roundCoefficient([x, coefficients[0]]));

/** The monic polynomial with these roots. It is expanded in integers, so each coefficient is rounded only once. */
export function withRoots(roots: Fraction[]): number[] {
  let expanded = [1n];
  for (const [p, q] of roots) expanded = [...expanded, 0n].map((x, k, old) => q * x - p * (old[k - 1] ?? 0n));
  return roundMonic(expanded);
}
