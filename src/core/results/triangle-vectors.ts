import { type Complex, complexAt, setComplexAt } from '../numeric/complex.ts';
import { copy, entry, frobeniusNorm } from '../numeric/matrix.ts';
import { scaleToOrdinarySize } from '../numeric/scaling.ts';
import { triangularEigenvector } from '../numeric/triangular.ts';
import { placesOnDiagonal, type Triangle } from '../problems/triangle.ts';
import { guardsForTrueEntries } from './schur-vectors.ts';
import { unitVector } from './unit-vector.ts';

/** The unit eigenvectors for these entries of the diagonal, by substitution in the given entries. */
export function triangleVectors(triangle: Triangle, eigenvalues: Complex[]): Float64Array[] {
  const t = copy(triangle.t);
  scaleToOrdinarySize(t.data);
  const norm = frobeniusNorm(t);
  return placesOnDiagonal(triangle, eigenvalues).map((k) => {
    const inOrder = triangularEigenvector(t, k, guardsForTrueEntries(entry(t, k, k), norm));
    const vector = new Float64Array(inOrder.length);
    for (const [place, row] of triangle.order.entries()) setComplexAt(vector, row, complexAt(inOrder, place));
    return unitVector(vector);
  });
}
