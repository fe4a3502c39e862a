import { subtract } from '../numeric/complex.ts';
import { adjoint, entry, frobeniusNorm, product, setEntry } from '../numeric/matrix.ts';
import type { Decomposition } from '../run/decomposition.ts';

/**
 * ‖tril(PᴴAP) − diag(λ)‖F / ‖A‖F: the eigenvalues are exactly those of a matrix this near to A. If the run did not
 * converge, the blocks that have not split are left out, and the same holds for the eigenvalues that it found. A final
 * 2 × 2 block stands in for its two eigenvalues. A pencil has such a figure for each of its matrices, and the larger counts.
 */
export const backwardError = (decomposition: Decomposition): number =>
  Math.max(...decomposition.matrices.map((_, which) => errorInMatrix(decomposition, which)));

function errorInMatrix({ matrices, triangles, left, p, splits, eigenvalues }: Decomposition, which: number): number {
  const [a, t] = [matrices[which], triangles[which]];
  const residual = product(adjoint(left), product(a, p));
  const size = a.height;
  for (let row = 0, blockStart = 0; row < size; row++) {
    const eigenvalue = row < splits.length ? eigenvalues.get(row) : undefined;
    const blockEnd = splits[row] === 1 ? row : row + 1;
    const gaps = !eigenvalue
      ? []
      : blockStart === blockEnd
        ? [subtract(entry(residual, row, row), matrices.length === 1 ? eigenvalue : entry(t, row, row))]
        : [blockStart, blockEnd].map((column) => subtract(entry(residual, row, column), entry(t, row, column)));
    residual.data.fill(0, 2 * (row * size + blockStart), 2 * (row + 1) * size);
    for (const [k, gap] of gaps.entries()) setEntry(residual, row, blockStart + k, gap);
    if (splits[row] === 1) blockStart = row + 1;
  }
  return frobeniusNorm(residual) / (frobeniusNorm(a) || 1);
}
