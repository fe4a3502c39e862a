import { type Complex, EPS, hypot } from '../numeric/complex.ts';
import {
  adjoint,
  copy,
  difference,
  entry,
  frobeniusNorm,
  type Matrix,
  product,
  scaleRow,
  transpose,
} from '../numeric/matrix.ts';
import { ldexpComplex, scaleToOrdinarySize, vectorNorm } from '../numeric/scaling.ts';

/** ‖Ax − λx‖₂ / ‖A‖_F for each unit vector x, given one to a row. */
export function residuals(matrix: Matrix, eigenvalues: Complex[], vectors: Matrix): number[] {
  const a = copy(matrix);
  const exponent = scaleToOrdinarySize(a.data);
  const stretched = copy(vectors);
  for (const [k, value] of eigenvalues.entries()) scaleRow(stretched, k, ldexpComplex(value, -exponent));
  const { data, width } = difference(product(vectors, transpose(a)), stretched);
  const norm = frobeniusNorm(a) || 1;
  return eigenvalues.map((_, k) => vectorNorm(data.subarray(2 * k * width, 2 * (k + 1) * width)) / norm);
}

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
