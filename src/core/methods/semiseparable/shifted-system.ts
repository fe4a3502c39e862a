import { vectorNorm } from '../../numeric/scaling.ts';
import { identityRotations, type Rotations } from '../../rotations/rotations.ts';
import type { GivensVector } from './form.ts';

/** (S − λI) x = b, with all that its solver stores. */
export interface ShiftedSystem extends GivensVector {
  size: number;
  /** The problem's eigenvalues are those of S, times 2^exponent. */
  exponent: number;
  lambda: number;
  /** Smaller pivots than this are raised to it. */
  floor: number;
  /** It begins as b, and ends as x. */
  x: Float64Array;
  descending: Rotations;
  /** Right of its pivot, a row of the triangle combines two vectors that all rows share, with these weights. */
  pivots: Float64Array;
  ofColumn: Float64Array;
  ofRow: Float64Array;
}

/** ‖S x − λ x‖ in O(n) time. */
export function residualOf({ c, s, v }: GivensVector, lambda: number, x: Float64Array): number {
  const residual = new Float64Array(x.length);
  for (let k = 0, left = 0; k < x.length; left *= s[k++]) {
    left += v[k] * x[k];
    residual[k] = c[k] * left - lambda * x[k];
  }
  for (let k = x.length - 1, right = 0; k >= 0; k--) {
    residual[k] += v[k] * s[k] * right;
    right = c[k] * x[k] + s[k] * right;
  }
  return vectorNorm(residual);
}

export function createSystem({ c, s, v }: GivensVector, exponent: number, floor: number): ShiftedSystem {
  const size = v.length;
  const [x, pivots, ofColumn, ofRow] = [0, 1, 2, 3].map(() => new Float64Array(size));
  return { c, s, v, size, exponent, lambda: 0, floor, x, descending: identityRotations(size), pivots, ofColumn, ofRow };
}
