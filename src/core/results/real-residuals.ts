import type { Complex } from '../numeric/complex.ts';
import { type Matrix, rowOf } from '../numeric/matrix.ts';
import { imagesOfRows, type RealMatrix, realRows } from '../numeric/real-matrix.ts';
import { vectorNorm } from '../numeric/scaling.ts';

function areConjugates(x: Float64Array, y: Float64Array): boolean {
  for (let at = 0; at < x.length; at += 2) if (x[at] !== y[at] || x[at + 1] !== -y[at + 1]) return false;
  return true;
}

/** Where the parts of a vector begin among real rows, and the sign of the imaginary one, which is 0 for a real vector. */
interface Parts {
  re: number;
  im: number;
  sign: number;
}

/** ‖Ax − λx‖₂ for each row x. A real vector takes one real product, and two conjugate neighbours take two. */
export function realResidualNorms(a: RealMatrix, eigenvalues: Complex[], vectors: Matrix): number[] {
  const { size } = a;
  const rows = realRows(2 * vectors.height, size);
  const places: Parts[] = [];
  let used = 0;
  for (let k = 0; k < vectors.height; k++) {
    const x = rowOf(vectors, k);
    if (k > 0 && areConjugates(x, rowOf(vectors, k - 1))) {
      places.push({ ...places[k - 1], sign: -places[k - 1].sign });
      continue;
    }
    let sign = 0;
    for (let j = 0; j < size; j++) {
      rows[used + j] = x[2 * j];
      rows[used + size + j] = x[2 * j + 1];
      if (x[2 * j + 1] !== 0) sign = 1;
    }
    places.push({ re: used, im: used + sign * size, sign });
    used += (1 + sign) * size;
  }
  const images = imagesOfRows(a, rows, used / size);
  const gap = new Float64Array(2 * size);
  return places.map(({ re, im, sign }, k) => {
    const [x, [valueRe, valueIm]] = [rowOf(vectors, k), eigenvalues[k]];
    for (let j = 0; j < size; j++) {
      gap[2 * j] = images[re + j] - (x[2 * j] * valueRe - x[2 * j + 1] * valueIm);
      gap[2 * j + 1] = sign * images[im + j] - (x[2 * j] * valueIm + x[2 * j + 1] * valueRe);
    }
    return vectorNorm(gap);
  });
}
