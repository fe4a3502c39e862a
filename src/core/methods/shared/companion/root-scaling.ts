import { abs, toComplex } from '../../../numeric/complex.ts';
import { frobeniusNorm, fromRows, type Matrix } from '../../../numeric/matrix.ts';
import { ldexpComplex } from '../../../numeric/scaling.ts';
import { type ProblemOf, withoutLeadingZeros } from '../../../problems/problem.ts';
import type { MethodOptions } from '../../options.ts';

export type RootScaling = Pick<MethodOptions, 'balance' | 'scalingShare'>;

/** Coefficients within 2^±ORDINARY of the leading one are of ordinary size: a few can be multiplied together. */
const ORDINARY = 340;

/** log₂ of the norm of each coefficient, highest degree first, also where the norm itself would overflow. */
export function coefficientSizes(problem: ProblemOf<'polynomial' | 'matrix-polynomial'>): number[] {
  if (problem.kind === 'matrix-polynomial') return blockSizes(problem.coefficients.map(fromRows));
  return withoutLeadingZeros(problem.coefficients)
    .map(toComplex)
    .map((x) => (abs(x) < 1 ? Math.log2(abs(x)) : Math.log2(abs(ldexpComplex(x, -1))) + 1));
}

export const blockSizes = (blocks: Matrix[]): number[] =>
  blocks.map((block) => Math.log2(Math.min(Number.MAX_VALUE, frobeniusNorm(block))));

/**
 * The exponent of the power of two by which to divide the roots. With `balance` it gives the first and the last nonzero
 * coefficient about the same size. Without, it is 0 unless a coefficient is of extreme size.
 */
export function rootExponent(sizes: number[], { balance = true, scalingShare = 1 }: RootScaling): number {
  const last = sizes.findLastIndex(Number.isFinite);
  if (last <= 0) return 0;
  // Coefficient k is divided by 2^(k · exponent).
  let least = Number.NEGATIVE_INFINITY;
  for (let k = 1; k <= last; k++) least = Math.max(least, Math.ceil((sizes[k] - sizes[0] - ORDINARY) / k));
  const mean = Math.round((sizes[last] - sizes[0]) / last);
  const tiny = sizes[last] - sizes[0] < -2 * ORDINARY;
  return Math.max(least, balance || tiny ? Math.trunc(scalingShare * mean) : 0) + 0;
}

/** log₂ of the factor by which a normwise error in the scaled coefficients can grow when the scaling is undone. */
export function magnification(sizes: number[], exponent: number): number {
  const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));
  const last = sizes.findLastIndex(Number.isFinite);
  const scaled = largest(sizes.map((size, k) => size - k * exponent));
  // The leading coefficient takes no error.
  return scaled + Math.max(exponent, last * exponent) - largest(sizes);
}
