import { nearestPlaces } from '../numeric/assignment.ts';
import { abs, type Complex, EPS, hypot, scale } from '../numeric/complex.ts';
import { entry, frobeniusNorm, type Matrix, productWithTranspose, stackRows, zeros } from '../numeric/matrix.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import { triangularEigenvector } from '../numeric/triangular.ts';
import type { SchurDecomposition } from '../run/decomposition.ts';

/** Writes the leading triangle of y S − x T, up to row `last`. */
function combine(into: Matrix, [s, t]: Matrix[], [xRe, xIm]: Complex, [yRe, yIm]: Complex, last: number): void {
  for (let i = 0; i <= last; i++) {
    for (let at = 2 * i * (s.width + 1); at <= 2 * (i * s.width + last); at += 2) {
      into.data[at] = yRe * s.data[at] - yIm * s.data[at + 1] - xRe * t.data[at] + xIm * t.data[at + 1];
      into.data[at + 1] = yRe * s.data[at + 1] + yIm * s.data[at] - xRe * t.data[at + 1] - xIm * t.data[at];
    }
  }
}

/**
 * Eigenvectors of the scaled pencil from its finished decomposition, one to a row. The eigenvalues are the pencil's times
 * 2^exponent. One that came from another run gets the vector of the nearest that this run has.
 */
export function pencilVectors(decomposition: SchurDecomposition, eigenvalues: Complex[], exponent: number): Matrix {
  const { triangles, p } = decomposition;
  const [s, t] = triangles;
  const [normS, normT] = triangles.map((triangle) => frobeniusNorm(triangle) || 1);
  const own = Array.from(decomposition.eigenvalues.values(), (value) => ldexpComplex(value, exponent));
  const combination = zeros(s.height);
  const vectors = nearestPlaces(eigenvalues, own).map((k) => {
    // The combination has a norm near one, and a zero in place k of its diagonal.
    const factor = 1 / hypot(abs(entry(s, k, k)) * normT, abs(entry(t, k, k)) * normS);
    combine(combination, triangles, scale(entry(s, k, k), factor), scale(entry(t, k, k), factor), k);
    // Between equal eigenvalues, a coupling that is mere rounding error would tilt vectors that can be independent.
    return triangularEigenvector(combination, k, { leastPivot: EPS * EPS, negligible: 4 * EPS * Math.sqrt(s.width) });
  });
  return productWithTranspose(stackRows(vectors), p);
}
