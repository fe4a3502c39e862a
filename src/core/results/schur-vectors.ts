import { abs, type Complex, EPS } from '../numeric/complex.ts';
import { entry, frobeniusNorm, type Matrix, productWithTranspose, stackRows } from '../numeric/matrix.ts';
import { type Guards, triangularEigenvector } from '../numeric/triangular.ts';
import { type SchurDecomposition, splitPairs } from '../run/decomposition.ts';
import { realSchurVectors } from './real-schur-vectors.ts';

/** For a triangle of this norm, whose tiny entries are not rounding errors. */
export const guardsForTrueEntries = (value: Complex, norm: number): Guards => ({
  leastPivot: Math.max(EPS * abs(value), 1e-200 * norm),
});

/**
 * Eigenvectors of A from a finished decomposition, which is used up. Row k belongs to row k of T. If A is `graded`, its
 * tiny entries are not rounding errors, and undoing the balancing will magnify the components that come from them.
 */
export function schurVectors(decomposition: SchurDecomposition, graded: boolean): Matrix {
  const { p, t } = decomposition;
  const norm = frobeniusNorm(t) || 1;
  const guards = (value: Complex): Guards =>
    graded
      ? guardsForTrueEntries(value, norm)
      : // Between close eigenvalues, a coupling that is mere rounding error would tilt vectors that can be orthogonal.
        { leastPivot: EPS * EPS * norm, negligible: 4 * EPS * Math.sqrt(t.width) * norm };
  const real = realSchurVectors(decomposition, guards);
  if (real) return real;
  splitPairs(decomposition);
  const vectors = Array.from({ length: t.height }, (_, k) => triangularEigenvector(t, k, guards(entry(t, k, k))));
  return productWithTranspose(stackRows(vectors), p);
}
