import { type Complex, EPS, hypot } from '../../numeric/complex.ts';
import type { FormedMatrix } from './formed-matrix.ts';

export interface MeasuredResidual {
  /** A bound on |yᴴ (A − λI) x|. Divided by |yᴴ x|, that is the error of λ to first order. */
  weighted: number;
  /** A bound on ‖(A − λI) x‖. */
  length: number;
}

/**
 * For the exact A. The rounding errors of the residual are bounded as they arise, entry by entry, so that small entries
 * bring small bounds.
 */
export function measureResidual(
  { a: { data, width }, uncertainty }: FormedMatrix,
  [valueRe, valueIm]: Complex,
  x: Float64Array,
  y: Float64Array,
): MeasuredResidual {
  let [totalRe, totalIm, doubt, length] = [0, 0, 0, 0];
  for (let i = 0; i < 2 * width; i += 2) {
    let re = valueIm * x[i + 1] - valueRe * x[i];
    let im = -valueRe * x[i + 1] - valueIm * x[i];
    let rowDoubt = 2 * EPS * hypot(re, im);
    for (let j = 0, at = i * width; j < 2 * width; j += 2, at += 2) {
      const size = Math.abs(data[at]) + Math.abs(data[at + 1]);
      rowDoubt += (EPS * size + uncertainty.data[at]) * (Math.abs(x[j]) + Math.abs(x[j + 1]));
      if (size === 0) continue;
      re += data[at] * x[j] - data[at + 1] * x[j + 1];
      im += data[at] * x[j + 1] + data[at + 1] * x[j];
      rowDoubt += (EPS / 2) * (Math.abs(re) + Math.abs(im));
    }
    totalRe += y[i] * re + y[i + 1] * im;
    totalIm += y[i] * im - y[i + 1] * re;
    doubt += hypot(y[i], y[i + 1]) * rowDoubt;
    length = hypot(length, hypot(re, im) + rowDoubt);
  }
  return { weighted: hypot(totalRe, totalIm) + doubt, length };
}
