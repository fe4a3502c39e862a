import { type Complex, EPS, hypot } from '../../numeric/complex.ts';
import { type Matrix, rowOf } from '../../numeric/matrix.ts';
import { imagesOfRows, realRows, realZeros } from '../../numeric/real-matrix.ts';
import type { FormedMatrix } from './formed-matrix.ts';

export interface MeasuredResidual {
  /** A bound on |yᴴ (A − λI) x|. Divided by |yᴴ x|, that is the error of λ to first order. */
  weighted: number;
  /** A bound on ‖(A − λI) x‖. */
  length: number;
}

/** For each row x, how far the uncertainty of A and the rounding of the products can move each entry of A x. */
function productDoubts({ a, uncertainty }: FormedMatrix, vectors: Matrix): Float64Array {
  const sizeAt = ({ data }: Matrix, k: number): number => Math.abs(data[2 * k]) + Math.abs(data[2 * k + 1]);
  const [weights, sizes] = [realZeros(a.width), realRows(vectors.height, a.width)];
  for (let k = 0; k < a.height * a.width; k++) weights.values[k] = EPS * sizeAt(a, k) + uncertainty.data[2 * k];
  for (let k = 0; k < vectors.height * a.width; k++) sizes[k] = sizeAt(vectors, k);
  return imagesOfRows(weights, sizes, vectors.height);
}

/** Adds row i of A times x to the complex number in `sum`, and stores the total size of the partial sums after it. */
// biome-ignore format: real and imaginary parts side by side
function addRowProduct(sum: Float64Array, { data, width }: Matrix, i: number, x: Float64Array): void {
  let re = sum[0], im = sum[1], partials = 0;
  for (let j = 0, at = 2 * i * width; j < 2 * width; j += 2, at += 2) {
    const aRe = data[at], aIm = data[at + 1];
    if (aRe === 0 && aIm === 0) continue;
    const xRe = x[j], xIm = x[j + 1];
    re += aRe * xRe - aIm * xIm; im += aRe * xIm + aIm * xRe;
    partials += Math.abs(re) + Math.abs(im);
  }
  sum[0] = re; sum[1] = im; sum[2] = partials;
}

function measure(a: Matrix, value: Complex, x: Float64Array, y: Float64Array, doubts: Float64Array): MeasuredResidual {
  const [valueRe, valueIm] = value;
  const sum = new Float64Array(3);
  let [totalRe, totalIm, doubt, length] = [0, 0, 0, 0];
  for (let i = 0, at = 0; i < a.height; i++, at += 2) {
    sum[0] = valueIm * x[at + 1] - valueRe * x[at];
    sum[1] = -valueRe * x[at + 1] - valueIm * x[at];
    const stretched = hypot(sum[0], sum[1]);
    addRowProduct(sum, a, i, x);
    const rowDoubt = 2 * EPS * stretched + doubts[i] + (EPS / 2) * sum[2];
    totalRe += y[at] * sum[0] + y[at + 1] * sum[1];
    totalIm += y[at] * sum[1] - y[at + 1] * sum[0];
    doubt += hypot(y[at], y[at + 1]) * rowDoubt;
    length = hypot(length, hypot(sum[0], sum[1]) + rowDoubt);
  }
  return { weighted: hypot(totalRe, totalIm) + doubt, length };
}

/**
 * For the exact A, and for each value with its row x of `rights` and its row y of `lefts`. The rounding errors of the
 * residual are bounded as they arise, entry by entry, so that small entries bring small bounds.
 */
export function measureResiduals(
  formed: FormedMatrix,
  values: Complex[],
  rights: Matrix,
  lefts: Matrix,
): MeasuredResidual[] {
  const doubts = productDoubts(formed, rights);
  return values.map((value, k) =>
    measure(formed.a, value, rowOf(rights, k), rowOf(lefts, k), doubts.subarray(k * rights.width)),
  );
}
