import { subtract } from '../numeric/complex.ts';
import { adjoint, entry, frobeniusNorm, product, setEntry } from '../numeric/matrix.ts';
import type { Decomposition } from '../run/decomposition.ts';

/**
 * ‖tril(PᴴAP) − diag(λ)‖F / ‖A‖F: the eigenvalues are exactly those of a matrix this near to A. If the run did not
 * converge, the blocks that have not split are left out, and the same holds for the eigenvalues that it found.
 */
export function backwardError({ a, p, splits, eigenvalues }: Decomposition): number {
  const residual = product(adjoint(p), product(a, p));
  const size = a.height;
  for (let row = 0, blockStart = 0; row < size; row++) {
    const eigenvalue = eigenvalues.get(row);
    const diagonal = entry(residual, row, row);
    residual.data.fill(0, 2 * (row * size + blockStart), 2 * (row + 1) * size);
    if (eigenvalue) setEntry(residual, row, row, subtract(diagonal, eigenvalue));
    if (splits[row] === 1) blockStart = row + 1;
  }
  return frobeniusNorm(residual) / (frobeniusNorm(a) || 1);
}
