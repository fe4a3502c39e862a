import { EPS, hypot } from '../numeric/complex.ts';
import { adjoint, copy, difference, entry, frobeniusNorm, type Matrix, product } from '../numeric/matrix.ts';
import { scaleToOrdinarySize } from '../numeric/scaling.ts';

/** The largest modulus in XᴴX − I, for vectors given one to a row. */
export function lossOfOrthogonality(vectors: Matrix): number {
  const gram = product(vectors, adjoint(vectors));
  let loss = 0;
  for (let i = 0; i < gram.height; i++) {
    for (let j = 0; j <= i; j++) {
      const [re, im] = entry(gram, i, j);
      loss = Math.max(loss, hypot(re - Number(i === j), im));
    }
  }
  return loss;
}

/** To rounding error, as a computed Q Λ Qᴴ is. */
export function isHermitian(matrix: Matrix): boolean {
  const a = copy(matrix);
  scaleToOrdinarySize(a.data);
  return frobeniusNorm(difference(a, adjoint(a))) <= 8 * EPS * frobeniusNorm(a);
}
