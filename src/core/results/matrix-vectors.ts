import { type Complex, EPS } from '../numeric/complex.ts';
import {
  adjoint,
  copy,
  difference,
  frobeniusNorm,
  type Matrix,
  productWithTranspose,
  rowOf,
  scaleRow,
  stackRows,
  tabulate,
  transpose,
} from '../numeric/matrix.ts';
import { seededRandom } from '../numeric/random.ts';
import { asReal } from '../numeric/real-matrix.ts';
import { ldexp, ldexpComplex, scaleToOrdinarySize, vectorNorm } from '../numeric/scaling.ts';
import { leastSingularVector, mirrorImage } from '../numeric/triangular.ts';
import { schurForm } from '../run/decomposition.ts';
import { realResidualNorms } from './real-residuals.ts';
import { unitVector } from './unit-vector.ts';

/** Unit vectors, one to a row, and the relative residual of each in the problem as it was given. */
export interface CheckedVectors {
  vectors: Matrix;
  residuals: number[];
}

function residualNorms(a: Matrix, eigenvalues: Complex[], vectors: Matrix): number[] {
  const stretched = copy(vectors);
  for (const [k, value] of eigenvalues.entries()) scaleRow(stretched, k, value);
  // With A on the left, the product skips its zeros.
  const gaps = difference(transpose(productWithTranspose(a, vectors)), stretched);
  return eigenvalues.map((_, k) => vectorNorm(rowOf(gaps, k)));
}

/** ‖Ax − λx‖₂ / ‖A‖_F for each unit vector x, given one to a row. Infinite for a vector that is not finite. */
export function residuals(matrix: Matrix, eigenvalues: Complex[], vectors: Matrix): number[] {
  const a = copy(matrix);
  const exponent = scaleToOrdinarySize(a.data);
  const [real, values] = [asReal(a), eigenvalues.map((value) => ldexpComplex(value, -exponent))];
  const lengths = real ? realResidualNorms(real, values, vectors) : residualNorms(a, values, vectors);
  const norm = frobeniusNorm(a) || 1;
  // No vector can make up for the rounding of a subnormal eigenvalue.
  const grain = ldexp(Number.MIN_VALUE, -exponent);
  return lengths.map((length) => {
    return Number.isNaN(length) ? Number.POSITIVE_INFINITY : Math.max(0, length - grain) / norm;
  });
}

/**
 * Replaces each vector whose residual exceeds the tolerance, by inverse iteration with the Schur form of the matrix as
 * it is, unbalanced. It starts from the old vector, to change it little, and then if need be from a random one.
 */
export function repairMatrixVectors(
  matrix: Matrix,
  eigenvalues: Complex[],
  given: Matrix,
  tolerance: number,
): CheckedVectors {
  const checked = { vectors: copy(given), residuals: residuals(matrix, eigenvalues, given) };
  const failing = (): number[] => [...eigenvalues.keys()].filter((k) => checked.residuals[k] > tolerance);
  if (failing().length === 0) return checked;
  const a = copy(matrix);
  const exponent = scaleToOrdinarySize(a.data);
  const schur = schurForm(a);
  if (!schur) return checked;
  const { p, t } = schur;
  const [mirror, guards] = [mirrorImage(t), { leastPivot: EPS * (frobeniusNorm(a) || 1) }];

  const random = seededRandom(1);
  const old = (places: number[]): Matrix =>
    productWithTranspose(stackRows(places.map((k) => rowOf(given, k))), adjoint(p));
  const fresh = (places: number[]): Matrix => tabulate(places.length, a.width, random.complexNormal);
  for (const startsFor of [old, fresh]) {
    const places = failing();
    if (places.length === 0) break;
    const [starts, values] = [startsFor(places), places.map((k) => eigenvalues[k])];
    const found = values.map((value, i) =>
      leastSingularVector(t, mirror, ldexpComplex(value, -exponent), rowOf(starts, i), guards),
    );
    const carried = productWithTranspose(stackRows(found), p);
    const candidates = stackRows(places.map((_, i) => unitVector(rowOf(carried, i))));
    for (const [i, residual] of residuals(matrix, values, candidates).entries()) {
      if (residual >= checked.residuals[places[i]]) continue;
      checked.residuals[places[i]] = residual;
      rowOf(checked.vectors, places[i]).set(rowOf(candidates, i));
    }
  }
  return checked;
}
