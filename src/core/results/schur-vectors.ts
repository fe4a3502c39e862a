import { abs, type Complex, EPS, subtract } from '../numeric/complex.ts';
import { entry, frobeniusNorm, type Matrix, product, stackRows, transpose } from '../numeric/matrix.ts';
import { type Guards, triangularEigenvector } from '../numeric/triangular.ts';
import { rotateColumns, rotateRowsBack } from '../rotations/apply.ts';
import { generateFrom } from '../rotations/generate.ts';
import { identityRotations } from '../rotations/rotations.ts';
import type { SchurDecomposition } from '../run/decomposition.ts';
import { realSchurVectors } from './real-schur-vectors.ts';

/** Makes each final 2 × 2 block triangular by a complex rotation, whose first column is the block's eigenvector. */
function splitPairs({ p, t, splits, eigenvalues }: SchurDecomposition): void {
  const g = identityRotations(1);
  for (const [row, value] of eigenvalues) {
    if (splits[row] !== 0) continue;
    const [b, c] = [entry(t, row, row + 1), entry(t, row + 1, row)];
    if (abs(b) >= abs(c)) generateFrom(g, 0, b, subtract(value, entry(t, row, row)));
    else generateFrom(g, 0, subtract(value, entry(t, row + 1, row + 1)), c);
    rotateRowsBack(t, g, 0, row);
    rotateColumns(t, g, 0, row);
    rotateColumns(p, g, 0, row);
  }
}

/**
 * Eigenvectors of A from a finished decomposition, which is used up. Row k belongs to row k of T. If A is `graded`, its
 * tiny entries are not rounding errors, and undoing the balancing will magnify the components that come from them.
 */
export function schurVectors(decomposition: SchurDecomposition, graded: boolean): Matrix {
  const { p, t } = decomposition;
  const norm = frobeniusNorm(t) || 1;
  const guards = (value: Complex): Guards =>
    graded
      ? { leastPivot: Math.max(EPS * abs(value), 1e-200 * norm) }
      : // Between close eigenvalues, a coupling that is mere rounding error would tilt vectors that can be orthogonal.
        { leastPivot: EPS * EPS * norm, negligible: 4 * EPS * Math.sqrt(t.width) * norm };
  const real = realSchurVectors(decomposition, guards);
  if (real) return real;
  splitPairs(decomposition);
  const vectors = Array.from({ length: t.height }, (_, k) => triangularEigenvector(t, k, guards(entry(t, k, k))));
  return product(stackRows(vectors), transpose(p));
}
