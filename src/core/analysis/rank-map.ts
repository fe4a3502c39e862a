import { adjoint, type Matrix } from '../numeric/matrix.ts';
import type { Side } from './corners.ts';

// The rank of a block B is the number of positive eigenvalues of Bᴴ B − tol² I. Write that matrix as Rᴴ S R, with R upper
// triangular and S a diagonal of signs. By Sylvester's law of inertia, the plus signs among the first k then give the
// rank of the first k columns. One more row of B updates R in O(n²), so all the corner blocks together take O(n³).

/** In units of the tolerance, entries below this are ignored, and none is larger than its inverse. */
const NEGLIGIBLE = 1e-100;
/** Keeps a pivot positive when a singular value equals the tolerance. */
const LEAST_GAP = 1e-16;

// In these three, r is row k of R, whose entry k is real and positive, and x is the incoming row. Both are interleaved
// complex numbers, and entry k starts at `at`.

/** Clears entry k of x by a rotation, for rows of the same sign. */
function rotate(r: Float64Array, x: Float64Array, at: number, magnitude: number): void {
  const pivot = Math.sqrt(r[at] * r[at] + magnitude * magnitude);
  const c = r[at] / pivot;
  const sRe = x[at] / pivot;
  const sIm = x[at + 1] / pivot;
  r[at] = pivot;
  for (let j = at + 2; j < r.length; j += 2) {
    const re = r[j];
    const im = r[j + 1];
    r[j] = c * re + sRe * x[j] + sIm * x[j + 1];
    r[j + 1] = c * im + sRe * x[j + 1] - sIm * x[j];
    x[j] = c * x[j] - sRe * re + sIm * im;
    x[j + 1] = c * x[j + 1] - sRe * im - sIm * re;
  }
}

/** The same for rows of opposite signs, if r has the larger entry. It is stable because x is formed from the new r. */
function rotateHyperbolically(r: Float64Array, x: Float64Array, at: number, magnitude: number): void {
  const pivot = Math.sqrt(Math.max(r[at] - magnitude, LEAST_GAP * r[at]) * (r[at] + magnitude));
  const c = pivot / r[at];
  const sRe = x[at] / r[at];
  const sIm = x[at + 1] / r[at];
  r[at] = pivot;
  for (let j = at + 2; j < r.length; j += 2) {
    const re = (r[j] - sRe * x[j] - sIm * x[j + 1]) / c;
    const im = (r[j + 1] - sRe * x[j + 1] + sIm * x[j]) / c;
    r[j] = re;
    r[j + 1] = im;
    x[j] = c * x[j] - sRe * re + sIm * im;
    x[j + 1] = c * x[j + 1] - sRe * im - sIm * re;
  }
}

/** Exchanges the rows, and turns the phase of the new r so that its pivot is positive. */
function exchange(r: Float64Array, x: Float64Array, at: number, magnitude: number): void {
  const phaseRe = x[at] / magnitude;
  const phaseIm = x[at + 1] / magnitude;
  for (let j = at; j < r.length; j += 2) {
    const re = phaseRe * x[j] + phaseIm * x[j + 1];
    const im = phaseRe * x[j + 1] - phaseIm * x[j];
    x[j] = r[j];
    x[j + 1] = r[j + 1];
    r[j] = re;
    r[j + 1] = im;
  }
  r[at] = magnitude;
  r[at + 1] = 0;
}

/** The numerical rank of A(i:m, 1:j) at every cell (i, j) of a matrix of any shape, row by row. */
export function lowerRanks({ data, height, width }: Matrix, tolerance: number): Int32Array {
  const largest = data.reduce((most, part) => Math.max(most, Math.abs(part)), 0);
  const unit = Math.max(tolerance, NEGLIGIBLE * largest, Number.MIN_VALUE);
  const factor = Array.from({ length: width }, (_, k) => new Float64Array(2 * width).fill(1, 2 * k, 2 * k + 1));
  const signs = new Int8Array(width).fill(-1);
  const ranks = new Int32Array(height * width);
  for (let i = height - 1; i >= 0; i--) {
    const x = data.subarray(2 * i * width, 2 * (i + 1) * width).map((part) => part / unit);
    let sign = 1;
    let rank = 0;
    for (let k = 0; k < width; k++) {
      const r = factor[k];
      const at = 2 * k;
      const magnitude = Math.hypot(x[at], x[at + 1]);
      if (magnitude > NEGLIGIBLE) {
        if (signs[k] === sign) rotate(r, x, at, magnitude);
        else if (magnitude <= r[at]) rotateHyperbolically(r, x, at, magnitude);
        else {
          exchange(r, x, at, magnitude);
          signs[k] = sign;
          sign = -sign;
          rotateHyperbolically(r, x, at, x[at]);
        }
      }
      if (signs[k] > 0) rank++;
      ranks[i * width + k] = rank;
    }
  }
  return ranks;
}

/** The numerical rank of the corner block at every cell of a square matrix, row by row. */
export function rankMap(a: Matrix, side: Side, tolerance: number): Int32Array {
  if (side === 'lower') return lowerRanks(a, tolerance);
  const size = a.height;
  return lowerRanks(adjoint(a), tolerance).map(
    (_, cell, ranks) => ranks[(cell % size) * size + Math.floor(cell / size)],
  );
}
