import { abs, type Complex, complexAt, conjugate, divide, hypot, setComplexAt, subtract } from './complex.ts';
import { entry, type Matrix, tabulate } from './matrix.ts';
import { vectorNorm } from './scaling.ts';

// Only the upper triangle of T is read. Its entries must be of ordinary size.

export interface Guards {
  /** A smaller pivot is replaced by this. It must be at least 1e-200 times the norm of T. */
  leastPivot: number;
  /** A right-hand side below this share of the solution so far counts as zero. */
  negligible?: number;
}

const LARGE = 1e50;

/** x[i] ← x[i] − Σ t(i, j) x[j], over j from i + 1 to `last`. */
// biome-ignore format: real and imaginary parts side by side
export function subtractKnown({ data, width }: Matrix, x: Float64Array, i: number, last: number): void {
  let re = x[2 * i], im = x[2 * i + 1];
  for (let j = 2 * (i + 1), at = 2 * (i * width + i + 1); j <= 2 * last; j += 2, at += 2) {
    const tRe = data[at], tIm = data[at + 1], xRe = x[j], xIm = x[j + 1];
    re -= tRe * xRe - tIm * xIm; im -= tRe * xIm + tIm * xRe;
  }
  x[2 * i] = re; x[2 * i + 1] = im;
}

function normalize(x: Float64Array, last: number): void {
  const length = vectorNorm(x);
  for (let j = 0; j <= 2 * last + 1; j++) x[j] /= length;
}

/** Solves rows `from` to 0 of (T − shift I) x = b, where x vanishes after `last`. It overwrites b with x / ‖x‖. */
function substitute(t: Matrix, shift: Complex, x: Float64Array, from: number, last: number, guards: Guards): void {
  const { leastPivot, negligible = 0 } = guards;
  let length = vectorNorm(x);
  for (let i = from; i >= 0; i--) {
    subtractKnown(t, x, i, last);
    const [rest, gap] = [complexAt(x, i), subtract(entry(t, i, i), shift)];
    const pivot: Complex = abs(gap) >= leastPivot ? gap : [leastPivot, 0];
    setComplexAt(x, i, abs(rest) <= negligible * length ? [0, 0] : divide(rest, pivot));
    length = hypot(length, hypot(x[2 * i], x[2 * i + 1]));
    if (length > LARGE) {
      normalize(x, last);
      length = 1;
    }
  }
  normalize(x, last);
}

/** The unit eigenvector of T that belongs to its diagonal entry k. */
export function triangularEigenvector(t: Matrix, k: number, guards: Guards): Float64Array {
  const x = new Float64Array(2 * t.width);
  x[2 * k] = 1;
  substitute(t, entry(t, k, k), x, k - 1, k, guards);
  return x;
}

/** Tᴴ with its rows and columns in reverse order, which makes it upper triangular again. */
export const mirrorImage = (t: Matrix): Matrix =>
  tabulate(t.height, t.width, (i, j) => conjugate(entry(t, t.height - 1 - j, t.height - 1 - i)));

/** The complex entries in reverse order. */
export const reversed = (x: Float64Array): Float64Array => x.map((_, at) => x[x.length - 2 - at + 2 * (at % 2)]);

const PASSES = 3;

/**
 * A unit x that makes ‖(T − shift I) x‖ about as small as it can be. Inverse iteration with T alone tends to an
 * eigenvector, whose residual is large if the shift is ill conditioned, so its steps alternate with those of Tᴴ.
 */
export function leastSingularVector(
  t: Matrix,
  mirror: Matrix,
  shift: Complex,
  start: Float64Array,
  guards: Guards,
): Float64Array {
  const last = t.height - 1;
  let x = start;
  for (let pass = 0; pass < PASSES; pass++) {
    const y = reversed(x);
    substitute(mirror, conjugate(shift), y, last, last, guards);
    x = reversed(y);
    substitute(t, shift, x, last, last, guards);
  }
  return x;
}
