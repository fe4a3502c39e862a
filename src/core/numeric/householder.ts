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
 * A − v w − u vᴴ, which takes two passes over the matrix where one side at a time takes four. Rows go in pairs, to halve
 * the traffic in v and w; an odd last row is its own partner, with weight zero.
 */
// biome-ignore format: real and imaginary parts side by side
export function reflectBothSides({ data, width: size }: Matrix, v: Float64Array, first: number): void {
  const start = 2 * first, end = 2 * size;
  const u = new Float64Array(end + 2), w = new Float64Array(end), weights = new Float64Array(end + 2);
  weights.set(v);
  let overlapRe = 0, overlapIm = 0;
  for (let i = 0; i < end; i += 4) {
    const upper = i * size, lower = Math.min(i + 2, end - 2) * size;
    const pRe = weights[i], pIm = weights[i + 1], qRe = weights[i + 2], qIm = weights[i + 3];
    let xRe = 0, xIm = 0, yRe = 0, yIm = 0;
    for (let j = start; j < end; j += 2) {
      const aRe = data[upper + j], aIm = data[upper + j + 1], bRe = data[lower + j], bIm = data[lower + j + 1];
      const vRe = v[j], vIm = v[j + 1];
      xRe += aRe * vRe - aIm * vIm; xIm += aRe * vIm + aIm * vRe;
      yRe += bRe * vRe - bIm * vIm; yIm += bRe * vIm + bIm * vRe;
      if (i + 2 < start) continue;
      w[j] += pRe * aRe + pIm * aIm + (qRe * bRe + qIm * bIm);
      w[j + 1] += pRe * aIm - pIm * aRe + (qRe * bIm - qIm * bRe);
    }
    u[i] = xRe; u[i + 1] = xIm; u[i + 2] = yRe; u[i + 3] = yIm;
    overlapRe += pRe * xRe + pIm * xIm + (qRe * yRe + qIm * yIm);
    overlapIm += pRe * xIm - pIm * xRe + (qRe * yIm - qIm * yRe);
  }
  u.fill(0, end);
  for (let i = 0; i < end; i += 4) {
    const upper = i * size, lower = Math.min(i + 2, end - 2) * size;
    const pRe = weights[i], pIm = weights[i + 1], qRe = weights[i + 2], qIm = weights[i + 3];
    const xRe = u[i] - (overlapRe * pRe - overlapIm * pIm), xIm = u[i + 1] - (overlapRe * pIm + overlapIm * pRe);
    const yRe = u[i + 2] - (overlapRe * qRe - overlapIm * qIm), yIm = u[i + 3] - (overlapRe * qIm + overlapIm * qRe);
    for (let j = start; j < end; j += 2) {
      const vRe = v[j], vIm = v[j + 1];
      let aRe = xRe * vRe + xIm * vIm, aIm = xIm * vRe - xRe * vIm;
      let bRe = yRe * vRe + yIm * vIm, bIm = yIm * vRe - yRe * vIm;
      if (i + 2 >= start) {
        const wRe = w[j], wIm = w[j + 1];
        aRe += pRe * wRe - pIm * wIm; aIm += pRe * wIm + pIm * wRe;
        bRe += qRe * wRe - qIm * wIm; bIm += qRe * wIm + qIm * wRe;
      }
      data[upper + j] -= aRe; data[upper + j + 1] -= aIm;
      data[lower + j] -= bRe; data[lower + j + 1] -= bIm;
    }
  }
}
