import { abs, type Complex, complexAt, phase, scale, setComplexAt } from './complex.ts';
import { entry, type Matrix } from './matrix.ts';
import { largestMagnitude, vectorNorm } from './scaling.ts';

/**
 * Fills `v` so that the reflector I − v vᴴ maps rows `first`… of a column to a multiple of its entry `first`, and
 * returns what that entry becomes. Returns undefined if there is nothing below it to clear.
 */
export function generateReflector(v: Float64Array, a: Matrix, first: number, column: number): Complex | undefined {
  v.fill(0);
  for (let i = first; i < a.height; i++) setComplexAt(v, i, entry(a, i, column));
  if (largestMagnitude(v.subarray(2 * first + 2)) === 0) return undefined;
  const largest = largestMagnitude(v);
  for (let i = 2 * first; i < v.length; i++) v[i] /= largest;
  const length = vectorNorm(v);
  const head = complexAt(v, first);
  const direction = phase(head);
  setComplexAt(v, first, scale(direction, abs(head) + length));
  const divisor = Math.sqrt(length * (length + abs(head)));
  for (let i = 2 * first; i < v.length; i++) v[i] /= divisor;
  return scale(direction, -length * largest);
}

/** A ← (I − v vᴴ) A on columns `firstColumn`…, where v vanishes above `first`. */
export function reflectRows(a: Matrix, v: Float64Array, first: number, firstColumn: number): void {
  const { data, width } = a;
  const projection = new Float64Array(2 * width);
  for (let i = first; i < a.height; i++) {
    const [re, im, row] = [v[2 * i], v[2 * i + 1], 2 * i * width];
    for (let j = 2 * firstColumn; j < 2 * width; j += 2) {
      projection[j] += re * data[row + j] + im * data[row + j + 1];
      projection[j + 1] += re * data[row + j + 1] - im * data[row + j];
    }
  }
  for (let i = first; i < a.height; i++) {
    const [re, im, row] = [v[2 * i], v[2 * i + 1], 2 * i * width];
    for (let j = 2 * firstColumn; j < 2 * width; j += 2) {
      data[row + j] -= re * projection[j] - im * projection[j + 1];
      data[row + j + 1] -= re * projection[j + 1] + im * projection[j];
    }
  }
}

/** A ← A (I − v vᴴ), where v vanishes above `first`. */
export function reflectColumns(a: Matrix, v: Float64Array, first: number): void {
  const { data, width } = a;
  for (let row = 0; row < data.length; row += 2 * width) {
    let re = 0;
    let im = 0;
    for (let j = 2 * first; j < 2 * width; j += 2) {
      re += data[row + j] * v[j] - data[row + j + 1] * v[j + 1];
      im += data[row + j] * v[j + 1] + data[row + j + 1] * v[j];
    }
    for (let j = 2 * first; j < 2 * width; j += 2) {
      data[row + j] -= re * v[j] + im * v[j + 1];
      data[row + j + 1] -= im * v[j] - re * v[j + 1];
    }
  }
}

/**
 * A ← H A H with H = I − v vᴴ, where v vanishes above `first`, in the columns from `first` on. It is the update
 * A − v w − u vᴴ, which takes two passes over the matrix where one side at a time takes four.
 */
// biome-ignore format: real and imaginary parts side by side
export function reflectBothSides({ data, width: size }: Matrix, v: Float64Array, first: number): void {
  const [u, w] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  const [start, end] = [2 * first, 2 * size];
  let overlapRe = 0, overlapIm = 0;
  for (let i = 0; i < end; i += 2) {
    const row = i * size, re = v[i], im = v[i + 1];
    let sumRe = 0, sumIm = 0;
    for (let j = start; j < end; j += 2) {
      const aRe = data[row + j], aIm = data[row + j + 1], vRe = v[j], vIm = v[j + 1];
      sumRe += aRe * vRe - aIm * vIm;
      sumIm += aRe * vIm + aIm * vRe;
      if (i < start) continue;
      w[j] += re * aRe + im * aIm;
      w[j + 1] += re * aIm - im * aRe;
    }
    u[i] = sumRe;
    u[i + 1] = sumIm;
    overlapRe += re * sumRe + im * sumIm;
    overlapIm += re * sumIm - im * sumRe;
  }
  for (let i = 0; i < end; i += 2) {
    const row = i * size, re = v[i], im = v[i + 1];
    const uRe = u[i] - (overlapRe * re - overlapIm * im), uIm = u[i + 1] - (overlapRe * im + overlapIm * re);
    for (let j = start; j < end; j += 2) {
      const vRe = v[j], vIm = v[j + 1];
      let changeRe = uRe * vRe + uIm * vIm, changeIm = uIm * vRe - uRe * vIm;
      if (i >= start) {
        const wRe = w[j], wIm = w[j + 1];
        changeRe += re * wRe - im * wIm;
        changeIm += re * wIm + im * wRe;
      }
      data[row + j] -= changeRe;
      data[row + j + 1] -= changeIm;
    }
  }
}
