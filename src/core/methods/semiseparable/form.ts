import { EPS } from '../../numeric/complex.ts';
import type { Matrix } from '../../numeric/matrix.ts';
import type { ProblemOf } from '../../problems/problem.ts';
import { givens } from '../../rotations/real.ts';
import { identityRotations } from '../../rotations/rotations.ts';

/**
 * S(i, j) = c[i] s[i−1] ⋯ s[j] v[j] for i ≥ j, so v[j] is the signed length of column j from the diagonal down. All
 * three have length n: the last row of every block has c = 1 and s = 0.
 */
export interface GivensVector {
  c: Float64Array;
  s: Float64Array;
  v: Float64Array;
}

export const diagonalForm = (v: Float64Array): GivensVector => ({
  c: new Float64Array(v.length).fill(1),
  s: new Float64Array(v.length),
  v,
});

export function givenForm({ c, s, v }: ProblemOf<'semiseparable'>): GivensVector {
  const form = diagonalForm(Float64Array.from(v));
  form.c.set(c);
  form.s.set(s);
  return form;
}

/**
 * The length of a nearly unit pair, less one. Near 1, sums and square roots round down more often than up, and the
 * product of n sines would gather that bias n times over; this keeps away from 1.
 */
export const excessLength = (a: number, b: number): number => 0.5 * (a * a - 0.5 + (b * b - 0.5));

const workspace = identityRotations(1);

/** Makes the direction of (a, b) the c and s of row k, and returns its length. */
export function storeDirection({ c, s }: GivensVector, k: number, a: number, b: number): number {
  const length = givens(workspace, 0, a, b);
  c[k] = workspace[0];
  s[k] = workspace[2];
  return length;
}

/** Rewrites row k after the rows below it have changed in length by this factor, and returns its own factor. */
export function rescaleRow(form: GivensVector, k: number, factor: number): number {
  const { c, s, v } = form;
  const sine = s[k] * factor;
  const excess = excessLength(c[k], sine);
  let length = 1 + excess;
  if (excess * excess < EPS) {
    c[k] /= length;
    s[k] = sine / length;
  } else length = storeDirection(form, k, c[k], sine);
  v[k] *= length;
  return length;
}

/** Makes c² + s² = 1 in every row, without changing the matrix. */
export function normalize(form: GivensVector): void {
  for (let k = form.v.length - 2, factor = 1; k >= 0; k--) factor = rescaleRow(form, k, factor);
}

/** The Frobenius norm, for entries of ordinary size. */
export const normOf = ({ c, v }: GivensVector): number =>
  Math.sqrt(v.reduce((squares, x, k) => squares + x * x * (2 - c[k] * c[k]), 0));

/** Rotates the rows of the lower triangle into one another, from the bottom up. */
function gatherRows({ data, height: size }: Matrix): GivensVector {
  const form = diagonalForm(new Float64Array(size));
  const gathered = form.v;
  for (let j = 0; j < size; j++) gathered[j] = data[2 * ((size - 1) * size + j)];
  for (let k = size - 2; k >= 0; k--) {
    const row = (j: number): number => data[2 * (k * size + j)];
    const weight = (j: number): number => Math.max(Math.abs(row(j)), Math.abs(gathered[j]));
    let best = 0;
    for (let j = 1; j <= k; j++) if (weight(j) > weight(best)) best = j;
    storeDirection(form, k, row(best), gathered[best]);
    for (let j = 0; j <= k; j++) gathered[j] = form.c[k] * row(j) + form.s[k] * gathered[j];
  }
  return form;
}

/**
 * The form of a real symmetric matrix, if it is semiseparable. Each entry must come back to its own rounding error:
 * measured against the norm, any steeply graded matrix would pass, and lose its small eigenvalues.
 */
export function formOfDense(matrix: Matrix): GivensVector | undefined {
  const { data, height: size } = matrix;
  const form = gatherRows(matrix);
  const tolerance = 8 * Math.sqrt(size) * EPS;
  for (let j = 0; j < size; j++) {
    for (let i = j, length = form.v[j]; i < size; length *= form.s[i++]) {
      const given = data[2 * (i * size + j)];
      if (!(Math.abs(form.c[i] * length - given) <= tolerance * Math.abs(given))) return undefined;
    }
  }
  return form;
}
