import { type Complex, complexAt, divide, negate, setComplexAt } from './complex.ts';
import { entry, type Matrix } from './matrix.ts';
import { vectorNorm } from './scaling.ts';
import { subtractKnown } from './triangular.ts';

/** Gaussian elimination with row exchanges. Zeros are passed over, so a Hessenberg matrix takes O(n²) work. */
export interface Factors {
  /** U, and below it each step's multipliers where they arose: later exchanges do not move them. */
  lu: Matrix;
  /** Step k exchanged row k with row pivots[k]. */
  pivots: Int32Array;
  /** Step k has no multiplier below row lowest[k]. */
  lowest: Int32Array;
}

/** Entries `to`… of the data lose `factor` times entries `from`…, `count` of them. */
function subtractMultiple(data: Float64Array, to: number, from: number, count: number, [re, im]: Complex): void {
  for (let j = 0, at = 2 * to, source = 2 * from; j < count; j++, at += 2, source += 2) {
    const sourceRe = data[source];
    const sourceIm = data[source + 1];
    data[at] -= re * sourceRe - im * sourceIm;
    data[at + 1] -= re * sourceIm + im * sourceRe;
  }
}

function exchange(data: Float64Array, a: number, b: number, count: number): void {
  for (let j = 0; a !== b && j < 2 * count; j++) {
    const saved = data[2 * a + j];
    data[2 * a + j] = data[2 * b + j];
    data[2 * b + j] = saved;
  }
}

/** Overwrites the matrix, which must be zero below so many `subdiagonals`. Undefined if a pivot is exactly zero. */
export function factorInPlace(lu: Matrix, subdiagonals: number = lu.height): Factors | undefined {
  const { data, width: size } = lu;
  const [pivots, lowest] = [new Int32Array(size), new Int32Array(size)];
  for (let k = 0; k < size; k++) {
    let largest = 0;
    for (let i = k, at = 2 * k * (size + 1); i < size && i <= k + subdiagonals; i++, at += 2 * size) {
      const magnitude = Math.max(Math.abs(data[at]), Math.abs(data[at + 1]));
      if (magnitude > 0) lowest[k] = i;
      if (magnitude > largest) [largest, pivots[k]] = [magnitude, i];
    }
    if (largest === 0) return undefined;
    exchange(data, k * size + k, pivots[k] * size + k, size - k);
    const pivot = entry(lu, k, k);
    for (let i = k + 1; i <= lowest[k]; i++) {
      const at = i * size + k;
      if (data[2 * at] === 0 && data[2 * at + 1] === 0) continue;
      const multiplier = divide(entry(lu, i, k), pivot);
      setComplexAt(data, at, multiplier);
      subtractMultiple(data, at + 1, k * size + k + 1, size - k - 1, multiplier);
    }
  }
  return { lu, pivots, lowest };
}

/** B ← A⁻¹ B. */
export function solveInPlace({ lu, pivots, lowest }: Factors, { data, height: size, width }: Matrix): void {
  const subtractRow = (i: number, k: number): void => {
    const at = 2 * (i * size + k);
    const [re, im] = [lu.data[at], lu.data[at + 1]];
    if (re !== 0 || im !== 0) subtractMultiple(data, i * width, k * width, width, [re, im]);
  };
  for (let k = 0; k < size; k++) {
    exchange(data, k * width, pivots[k] * width, width);
    for (let i = k + 1; i <= lowest[k]; i++) subtractRow(i, k);
  }
  for (let i = size - 1; i >= 0; i--) {
    if (width === 1) subtractKnown(lu, data, i, size - 1);
    else for (let k = i + 1; k < size; k++) subtractRow(i, k);
    for (let at = i * width; at < (i + 1) * width; at++)
      setComplexAt(data, at, divide(complexAt(data, at), entry(lu, i, i)));
  }
}

/** x ← A⁻ᴴ x. */
function solveAdjointInPlace({ lu: { data, width: size }, pivots, lowest }: Factors, x: Float64Array): void {
  for (let k = 0; k < size; k++) {
    const diagonal = 2 * k * (size + 1);
    const [re, im] = divide([x[2 * k], x[2 * k + 1]], [data[diagonal], -data[diagonal + 1]]);
    x[2 * k] = re;
    x[2 * k + 1] = im;
    for (let j = 2 * k + 2, at = diagonal + 2; j < 2 * size; j += 2, at += 2) {
      const uRe = data[at];
      const uIm = data[at + 1];
      x[j] -= uRe * re + uIm * im;
      x[j + 1] -= uRe * im - uIm * re;
    }
  }
  for (let k = size - 1; k >= 0; k--) {
    for (let i = 2 * k + 2, at = 2 * ((k + 1) * size + k); i <= 2 * lowest[k]; i += 2, at += 2 * size) {
      x[2 * k] -= data[at] * x[i] + data[at + 1] * x[i + 1];
      x[2 * k + 1] -= data[at] * x[i + 1] - data[at + 1] * x[i];
    }
    exchange(x, k, pivots[k], 1);
  }
}

/** Their product is the determinant, which may itself be out of range. */
export const determinantFactors = ({ lu, pivots }: Factors): Complex[] =>
  Array.from(pivots, (pivot, k) => (pivot === k ? entry(lu, k, k) : negate(entry(lu, k, k))));

const INVERSE_ITERATIONS = 4;

/**
 * An upper bound on σ_min by inverse iteration from `x`, which stops as soon as it is below `enough`. Unless the bound is
 * zero, `x` is left as the unit vector that A shrinks so much.
 */
export function smallestSingularValue(factors: Factors | undefined, x: Float64Array, enough = 0): number {
  if (!factors) return 0;
  const column = { height: x.length / 2, width: 1, data: x };
  let bound = Number.POSITIVE_INFINITY;
  for (let pass = 0, length = vectorNorm(x); pass < INVERSE_ITERATIONS && (pass % 2 === 1 || bound > enough); pass++) {
    if (pass % 2 === 0) solveAdjointInPlace(factors, x);
    else solveInPlace(factors, column);
    const grown = vectorNorm(x);
    if (!Number.isFinite(grown)) return 0;
    for (let i = 0; i < x.length; i++) x[i] /= grown;
    [bound, length] = [length / grown, 1];
  }
  return bound;
}
