import { abs, complexAt, conjugate, multiply, phase } from '../numeric/complex.ts';
import { ldexpComplex, vectorNorm } from '../numeric/scaling.ts';

/** Undoes the balancing, and gives length one and a real, positive largest entry. NaN if there is no such vector. */
export function unitVector(vector: Float64Array, balancing?: Int32Array): Float64Array {
  const entries = Array.from({ length: vector.length / 2 }, (_, i) => complexAt(vector, i));
  const logs = entries.map((x, i) => Math.log2(abs(x)) + (balancing?.[i] ?? 0));
  const peak = Math.max(...logs);
  if (!Number.isFinite(peak)) return vector.map(() => Number.NaN);
  const largest = logs.indexOf(peak);
  const scaled = entries.map((x, i) => ldexpComplex(x, (balancing?.[i] ?? 0) - Math.round(peak)));
  const turn = conjugate(phase(scaled[largest]));
  const length = vectorNorm(Float64Array.from(scaled.flat()));
  const unit = Float64Array.from(
    scaled.flatMap((x) => multiply(x, turn)),
    (part) => part / length + 0,
  );
  unit[2 * largest + 1] = 0;
  return unit;
}
