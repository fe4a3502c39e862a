import type { Complex } from './complex.ts';
import { copy, type Matrix } from './matrix.ts';
import { seededRandom } from './random.ts';
import { vectorNorm } from './scaling.ts';
import { mirrorImage } from './triangular.ts';

const MAX_LANCZOS_STEPS = 300;
const MAX_NEWTON_STEPS = 60;

/**
 * Sets x to (T − zI)⁻¹ times b with its entries in reverse order. Unlike the solver for eigenvectors it keeps the
 * length, which is what is being measured, and lets it overflow.
 */
function solveReversed({ data, width }: Matrix, zRe: number, zIm: number, b: Float64Array, x: Float64Array): void {
  const end = 2 * width;
  for (let i = end - 2; i >= 0; i -= 2) {
    const row = i * width;
    let re = b[end - 2 - i];
    let im = b[end - 1 - i];
    for (let j = i + 2; j < end; j += 2) {
      const tRe = data[row + j];
      const tIm = data[row + j + 1];
      re -= tRe * x[j] - tIm * x[j + 1];
      im -= tRe * x[j + 1] + tIm * x[j];
    }
    const pivotRe = data[row + i] - zRe;
    const pivotIm = data[row + i + 1] - zIm;
    const factor = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
    x[i] = (re * pivotRe + im * pivotIm) * factor;
    x[i + 1] = (im * pivotRe - re * pivotIm) * factor;
  }
}

type Solver = (right: Float64Array, x: Float64Array) => void;

/** Gives `solveReversed` for T − zB. Each solver holds until the next is asked for. */
function solverOf(t: Matrix, b?: Matrix): (zRe: number, zIm: number) => Solver {
  if (!b) return (zRe, zIm) => (right, x) => solveReversed(t, zRe, zIm, right, x);
  const formed = copy(t);
  return (zRe, zIm) => {
    for (let at = 0; at < t.data.length; at += 2) {
      formed.data[at] = t.data[at] - (zRe * b.data[at] - zIm * b.data[at + 1]);
      formed.data[at + 1] = t.data[at + 1] - (zRe * b.data[at + 1] + zIm * b.data[at]);
    }
    return (right, x) => solveReversed(formed, 0, 0, right, x);
  };
}

/** Of the tridiagonal matrix in rows 0 to `last`. Newton's method falls to it from any bound `above`, without overshooting. */
function largestEigenvalue(diagonal: Float64Array, beside: Float64Array, last: number, above: number): number {
  let x = above;
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    let pivot = 1;
    let share = 0;
    let logSlope = 0;
    for (let k = 0; k <= last; k++) {
      const fill = (beside[k] / pivot) * beside[k];
      pivot = x - diagonal[k] - fill;
      if (!(pivot > 0)) return x;
      share = (1 + fill * share) / pivot;
      logSlope += share;
    }
    x -= 1 / logSlope;
    if (x * logSlope > 1e14) break;
  }
  return x;
}

/**
 * The function z ↦ σ_min(zI − T) for an upper triangular T, at O(n²) for each step of the Lanczos iteration on the
 * inverse of (T − zI)(T − zI)ᴴ. It stops when a step changes 1/σ² by less than this share, and gives 0 below about 1e-75.
 * An upper triangular B takes the place of I.
 */
export function leastSingularValueOf(t: Matrix, tolerance: number, b?: Matrix): (z: Complex) => number {
  const [solverAt, mirrorSolverAt] = [solverOf(t, b), solverOf(mirrorImage(t), b && mirrorImage(b))];
  const length = 2 * t.width;
  const start = Float64Array.from({ length }, seededRandom(1).normal);
  const startNorm = vectorNorm(start);
  const [previous, current, halfway, next] = Array.from({ length: 4 }, () => new Float64Array(length));
  const [diagonal, beside] = [new Float64Array(MAX_LANCZOS_STEPS), new Float64Array(MAX_LANCZOS_STEPS + 1)];

  return ([re, im]) => {
    for (let i = 0; i < length; i++) current[i] = start[i] / startNorm;
    previous.fill(0);
    const [solve, solveMirror] = [solverAt(re, im), mirrorSolverAt(re, -im)];
    let largest = 0;
    for (let k = 0; k < MAX_LANCZOS_STEPS; k++) {
      solve(current, halfway);
      solveMirror(halfway, next);
      let along = 0;
      for (let i = 0; i < length; i++) along += current[i] * next[i];
      let squares = 0;
      for (let i = 0; i < length; i++) {
        next[i] -= along * current[i] + beside[k] * previous[i];
        squares += next[i] * next[i];
      }
      if (!Number.isFinite(squares)) return 0;
      const rest = Math.sqrt(squares);
      diagonal[k] = along;
      beside[k + 1] = rest;
      const before = largest;
      largest = largestEigenvalue(diagonal, beside, k, Math.max(before, along) + beside[k]);
      if (largest - before <= tolerance * largest || rest <= 1e-14 * largest) break;
      for (let i = 0; i < length; i++) {
        previous[i] = current[i];
        current[i] = next[i] / rest;
      }
    }
    return 1 / Math.sqrt(largest);
  };
}
