import { complexAt, hypot, phase } from '../numeric/complex.ts';
import { ldexp, vectorNorm } from '../numeric/scaling.ts';

/** The place of the largest entry once the balancing is undone, and log₂ of its modulus. */
function peakOf(vector: Float64Array, balancing?: Int32Array): [place: number, log: number] {
  let [place, peak] = [0, Number.NEGATIVE_INFINITY];
  for (let i = 0; 2 * i < vector.length; i++) {
    const log = Math.log2(hypot(vector[2 * i], vector[2 * i + 1])) + (balancing?.[i] ?? 0);
    if (log > peak) place = i;
    peak = Math.max(peak, log);
  }
  return [place, peak];
}

/** Undoes the balancing, and gives length one and a real, positive largest entry. NaN if there is no such vector. */
export function unitVector(vector: Float64Array, balancing?: Int32Array): Float64Array {
  const unit = new Float64Array(vector.length);
  const [largest, peak] = peakOf(vector, balancing);
  if (!Number.isFinite(peak)) return unit.fill(Number.NaN);
  for (let at = 0; at < unit.length; at++) unit[at] = ldexp(vector[at], (balancing?.[at >> 1] ?? 0) - Math.round(peak));
  const [turnRe, turnIm] = phase(complexAt(unit, largest));
  const length = vectorNorm(unit);
  for (let at = 0; at < unit.length; at += 2) {
    const re = unit[at];
    const im = unit[at + 1];
    // Adding zero removes a negative zero.
    unit[at] = (re * turnRe + im * turnIm) / length + 0;
    unit[at + 1] = (im * turnRe - re * turnIm) / length + 0;
  }
  unit[2 * largest + 1] = 0;
  return unit;
}
