import type { Matrix } from './matrix.ts';
import { ldexp } from './scaling.ts';

/*
 * Every double is a whole number times a power of two, so it has a residue modulo an odd prime, and elimination on the
 * residues rounds nothing. It errs only if the prime happens to divide a coefficient of the determinant.
 */

/** Below 2²⁶, so that products are exact. Both are 5 modulo 8, so 2^((p − 1) / 4) is a square root of −1. */
const PRIMES = [67_108_837, 67_108_757];

const modulo = (x: number, prime: number): number => x - Math.floor(x / prime) * prime;

function power(base: number, exponent: number, prime: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square = modulo(square * square, prime)) {
    if (rest & 1) result = modulo(result * square, prime);
  }
  return result;
}

function residueOf(x: number, prime: number): number {
  if (x === 0) return 0;
  const exponent = Math.floor(Math.log2(Math.abs(x))) - 54;
  return modulo((ldexp(x, -exponent) % prime) * power(2, modulo(exponent, prime - 1), prime), prime);
}

/** A row whose leading part depends on the rows before is cleared there and multiplied by z, which raises the degree by one. */
function deficitModulo(coefficients: readonly Matrix[], prime: number): number {
  const size = coefficients[0].height;
  const order = size * (coefficients.length - 1);
  const imaginaryUnit = power(2, (prime - 1) / 4, prime);
  const taken: { row: Float64Array; pivot: number; inverse: number }[] = [];
  let deficit = 0;
  for (let i = 0; i < size; i++) {
    const row = Float64Array.from({ length: order + size }, (_, k) => {
      const [{ data }, at] = [coefficients[Math.floor(k / size)], 2 * (i * size + (k % size))];
      return modulo(residueOf(data[at], prime) + imaginaryUnit * residueOf(data[at + 1], prime), prime);
    });
    while (taken.length === i) {
      for (const { row: other, pivot, inverse } of taken) {
        const factor = modulo(row[pivot] * inverse, prime);
        for (let k = pivot; factor && k < row.length; k++) row[k] = modulo(row[k] - factor * other[k], prime);
      }
      const pivot = row.subarray(0, size).findIndex(Boolean);
      if (pivot >= 0) taken.push({ row, pivot, inverse: power(row[pivot], prime - 2, prime) });
      else if (++deficit > order) return Number.POSITIVE_INFINITY;
      else row.copyWithin(0, size).fill(0, order);
    }
  }
  return deficit;
}

/**
 * How many eigenvalues of a matrix polynomial are infinite when its entries are taken exactly, or Infinity if it is
 * singular. The coefficients come highest degree first. In the reverse order they give the number of zero eigenvalues.
 */
export const exactInfiniteCount = (coefficients: readonly Matrix[]): number =>
  PRIMES.reduce(
    (least, prime) => least && Math.min(least, deficitModulo(coefficients, prime)),
    Number.POSITIVE_INFINITY,
  );
