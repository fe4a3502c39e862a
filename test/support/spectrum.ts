import { type Complex, complex, gap, modulus, plus, type Scalar, shrink, times } from './complex.ts';
import { type Dense, inverse, mapEntries, multiply, norm, shifted } from './dense.ts';

/** The largest distance when each expected value takes the nearest one found that is still free. */
export function spectrumError(found: Scalar[], expected: Scalar[], { relative = false } = {}): number {
  if (found.length !== expected.length) return Number.POSITIVE_INFINITY;
  const free = [...found];
  const errors = expected.map((value) => {
    free.sort((a, b) => gap(b, value) - gap(a, value));
    return gap(free.pop() as Scalar, value) / (relative ? modulus(complex(value)) : 1);
  });
  return Math.max(...errors);
}

/**
 * What a backward stable spectrum keeps small, however ill conditioned, relative to ‖A‖: how far each A − λI is from
 * singular, and how far each Σ λᵏ is from the trace of Aᵏ, which catches a value found once too often.
 */
export function backwardError(matrix: Dense, eigenvalues: Complex[]): number {
  if (eigenvalues.length !== matrix.length) return Number.POSITIVE_INFINITY;
  const largest = Math.max(...matrix.flat(2).map(Math.abs));
  if (largest === 0) return Math.max(...eigenvalues.map(modulus));
  const tame = mapEntries(matrix, (x) => shrink(x, largest));
  const size = norm(tame);
  const a = mapEntries(tame, (x) => shrink(x, size));
  const values = eigenvalues.map((x) => shrink(shrink(x, largest), size));
  // The inverse of an exactly singular matrix holds NaN.
  const errors = values.map((value) => 1 / norm(inverse(shifted(a, value))) || 0);
  for (let k = 1, power = a, powers = values; k <= a.length; k++) {
    errors.push(gap(power.map((row, i) => row[i]).reduce(plus), powers.reduce(plus)) / k);
    [power, powers] = [multiply(power, a), powers.map((x, i) => times(x, values[i]))];
  }
  return Math.max(...errors);
}
