import { type Complex, divide, negate } from './complex.ts';
import { entry, type Matrix } from './matrix.ts';
import { vectorNorm } from './scaling.ts';

/** Gaussian elimination with row exchanges. Zeros are passed over, so a Hessenberg matrix takes O(n²) work. */
export interface Factors {
  /** U, and below it each step's multipliers where they arose: later exchanges do not move them. */
  lu: Matrix;
  /** Step k exchanged row k with row pivots[k]. */
  pivots: Int32Array;
}

/** Entries `to`… of the data lose `factor` times entries `from`…, `count` of them. */
function subtractMultiple(data: Float64Array, to: number, from: number, count: number, [re, im]: Complex): void {
  for (let j = 0, at = 2 * to, source = 2 * from; j < count; j++, at += 2, source += 2) {
    data[at] -= re * data[source] - im * data[source + 1];
    data[at + 1] -= re * data[source + 1] + im * data[source];
  }
}

function exchange(data: Float64Array, a: number, b: number, count: number): void {
  for (let j = 0; a !== b && j < 2 * count; j++) {
    const saved = data[2 * a + j];
    data[2 * a + j] = data[2 * b + j];
    data[2 * b + j] = saved;
  }
}

/** Overwrites the matrix. Undefined if a pivot is exactly zero. */
export function factorInPlace(lu: Matrix): Factors | undefined {
  const { data, width: size } = lu;
  const pivots = new Int32Array(size);
  for (let k = 0; k < size; k++) {
    let [largest, lowest] = [0, k];
    for (let i = k, at = 2 * k * (size + 1); i < size; i++, at += 2 * size) {
      const magnitude = Math.max(Math.abs(data[at]), Math.abs(data[at + 1]));
      if (magnitude > 0) lowest = i;
      if (magnitude > largest) [largest, pivots[k]] = [magnitude, i];
    }
    if (largest === 0) return undefined;
    exchange(data, k * size + k, pivots[k] * size + k, size - k);
    const pivot = entry(lu, k, k);
    for (let i = k + 1; i <= lowest; i++) {
      const at = i * size + k;
      if (data[2 * at] === 0 && data[2 * at + 1] === 0) continue;
      const multiplier = divide(entry(lu, i, k), pivot);
      data.set(multiplier, 2 * at);
      subtractMultiple(data, at + 1, k * size + k + 1, size - k - 1, multiplier);
    }
  }
  return { lu, pivots };
}

/** B ← A⁻¹ B. */
export function solveInPlace({ lu, pivots }: Factors, { data, height: size, width }: Matrix): void {
  const subtractRow = (i: number, k: number): void => {
    const at = 2 * (i * size + k);
    const [re, im] = [lu.data[at], lu.data[at + 1]];
    if (re !== 0 || im !== 0) subtractMultiple(data, i * width, k * width, width, [re, im]);
  };
  for (let k = 0; k < size; k++) {
    exchange(data, k * width, pivots[k] * width, width);
    for (let i = k + 1; i < size; i++) subtractRow(i, k);
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) subtractRow(i, k);
    for (let at = 2 * i * width; at < 2 * (i + 1) * width; at += 2) {
      data.set(divide([data[at], data[at + 1]], entry(lu, i, i)), at);
    }
  }
}

/** x ← A⁻ᴴ x. */
export function solveAdjointInPlace({ lu: { data, width: size }, pivots }: Factors, x: Float64Array): void {
  for (let k = 0; k < size; k++) {
    const diagonal = 2 * k * (size + 1);
    const [re, im] = divide([x[2 * k], x[2 * k + 1]], [data[diagonal], -data[diagonal + 1]]);
    x[2 * k] = re;
    x[2 * k + 1] = im;
    for (let j = 2 * k + 2, at = diagonal + 2; j < 2 * size; j += 2, at += 2) {
      x[j] -= data[at] * re + data[at + 1] * im;
      x[j + 1] -= data[at] * im - data[at + 1] * re;
    }
  }
  for (let k = size - 1; k >= 0; k--) {
    for (let i = 2 * k + 2, at = 2 * ((k + 1) * size + k); i < 2 * size; i += 2, at += 2 * size) {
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
