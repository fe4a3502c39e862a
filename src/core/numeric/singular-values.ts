import { abs, EPS } from './complex.ts';
import { generateReflector, reflectColumns, reflectRows } from './householder.ts';
import { adjoint, copy, entry, type Matrix, submatrix } from './matrix.ts';
import { largestMagnitude, ldexp, vectorNorm } from './scaling.ts';

/** The moduli d₁, e₁, d₂, …, dₙ of a bidiagonal matrix whose singular values, times 2^exponent, are those wanted. */
interface Bidiagonal {
  entries: Float64Array;
  exponent: number;
}

function bidiagonalize(matrix: Matrix): Bidiagonal {
  const a = matrix.height >= matrix.width ? copy(matrix) : adjoint(matrix);
  const { data, height, width } = a;
  const exponent = Math.round(Math.log2(largestMagnitude(data) || 1));
  const [firstHalf, secondHalf] = [2 ** -Math.floor(exponent / 2), 2 ** -Math.ceil(exponent / 2)];
  for (let i = 0; i < data.length; i++) data[i] = data[i] * firstHalf * secondHalf;

  const entries = new Float64Array(Math.max(0, 2 * width - 1));
  const [left, right] = [new Float64Array(2 * height), new Float64Array(2 * width)];
  for (let k = 0; k < width; k++) {
    const diagonal = generateReflector(left, a, k, k);
    entries[2 * k] = abs(diagonal ?? entry(a, k, k));
    if (k + 1 === width) break;
    if (diagonal) reflectRows(a, left, k, k + 1);
    const row = adjoint(submatrix(a, { first: k, last: k }, { first: 0, last: width - 1 }));
    const superdiagonal = generateReflector(right, row, k + 1, 0);
    entries[2 * k + 1] = abs(superdiagonal ?? entry(a, k, k + 1));
    const rowsBelow = { height: height - k - 1, width, data: data.subarray(2 * (k + 1) * width) };
    if (superdiagonal) reflectColumns(rowsBelow, right, k + 1);
  }
  return { entries, exponent };
}

/** A Sturm count on the tridiagonal matrix with zero diagonal and these entries beside it, whose eigenvalues are ±σ. */
function countAbove(entries: Float64Array, level: number): number {
  let pivot = level || Number.MIN_VALUE;
  let count = 0;
  for (let k = 0; k < entries.length; k++) {
    pivot = level - (entries[k] * entries[k]) / pivot || Number.MIN_VALUE;
    if (pivot < 0) count++;
  }
  return count;
}

/** Relative to the largest entry. Anything smaller is reported as zero. */
const SMALLEST = 2 ** -400;
/** Halving the logarithm of [SMALLEST, norm] this often leaves less than one ulp. */
const BISECTIONS = 64;

/** Largest first, each with an error of a few eps times the largest: Householder bidiagonalization, then bisection. */
export function singularValues(matrix: Matrix): number[] {
  const { entries, exponent } = bidiagonalize(matrix);
  const nonzero = countAbove(entries, SMALLEST);
  let high = 2 * vectorNorm(entries);
  return Array.from({ length: Math.min(matrix.height, matrix.width) }, (_, k) => {
    if (k >= nonzero) return 0;
    let low = SMALLEST;
    for (let step = 0; step < BISECTIONS && high - low > EPS * low; step++) {
      const middle = Math.sqrt(low * high);
      if (countAbove(entries, middle) > k) low = middle;
      else high = middle;
    }
    return ldexp(high, exponent);
  });
}

/** How many of the `singularValues` exceed the level, without finding them. */
export function countSingularValuesAbove(matrix: Matrix, level: number): number {
  const { entries, exponent } = bidiagonalize(matrix);
  return countAbove(entries, Math.max(SMALLEST, ldexp(level, -exponent)));
}
