import { toComplex } from '../../numeric/complex.ts';
import { formatScalar } from '../../numeric/format.ts';
import type { Rows } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import { vectorNorm } from '../../numeric/scaling.ts';
import { toldApart } from '../../problems/objections.ts';
import { unitaryTolerance } from '../../problems/validate.ts';

const PROBES = 4;

/** Uᴴ U x − x, in O(n²). */
function defect(rows: Rows, x: Float64Array): Float64Array {
  const result = x.map((part) => -part);
  const row = new Float64Array(x.length);
  for (const entries of rows) {
    let [re, im] = [0, 0];
    for (let j = 0; j < row.length; j += 2) {
      const entry = entries[j / 2];
      row[j] = typeof entry === 'number' ? entry : entry[0];
      row[j + 1] = typeof entry === 'number' ? 0 : entry[1];
      re += row[j] * x[j] - row[j + 1] * x[j + 1];
      im += row[j] * x[j + 1] + row[j + 1] * x[j];
    }
    for (let j = 0; j < row.length; j += 2) {
      result[j] += row[j] * re + row[j + 1] * im;
      result[j + 1] += row[j] * im - row[j + 1] * re;
    }
  }
  return result;
}

function squaredLength(rows: Rows, j: number): number {
  let squares = 0;
  for (const { [j]: x } of rows) squares += typeof x === 'number' ? x * x : x[0] * x[0] + x[1] * x[1];
  return squares;
}

/** The first column whose length is not 1, or −1. */
const firstNonUnitColumn = (rows: Rows, tolerance: number): number =>
  rows.findIndex((_, j) => !(Math.abs(squaredLength(rows, j) - 1) <= tolerance));

/**
 * Whether ‖UᴴU − I‖F is within `unitaryTolerance`, without the O(n³) product. Most matrices fail on their first column.
 * For the rest the norm is estimated: its square is the mean of ‖(UᴴU − I) x‖² over x with entries of variance one.
 */
function isUnitary(rows: Rows): boolean {
  const tolerance = unitaryTolerance(rows.length);
  if (firstNonUnitColumn(rows, tolerance) >= 0) return false;
  const random = seededRandom(1);
  let squares = 0;
  for (let probe = 0; probe < PROBES && squares <= tolerance ** 2; probe++) {
    const x = Float64Array.from({ length: 2 * rows.length }, () => random.normal() * Math.SQRT1_2);
    squares += vectorNorm(defect(rows, x)) ** 2 / PROBES;
  }
  return squares <= tolerance ** 2;
}

/** The index of the entry of largest modulus, in a vector of interleaved real and imaginary parts. */
function largestAt(vector: Float64Array): number {
  const sizes = Array.from({ length: vector.length / 2 }, (_, k) => Math.hypot(vector[2 * k], vector[2 * k + 1]));
  return sizes.indexOf(Math.max(...sizes));
}

/** Names a column of the wrong length, or else two that are not orthogonal, in O(n²). */
export function whyNotUnitary(rows: Rows): string | undefined {
  if (isUnitary(rows)) return undefined;
  const demand = 'needs a unitary matrix, but';
  const column = firstNonUnitColumn(rows, unitaryTolerance(rows.length));
  if (column >= 0) {
    const [length] = toldApart(vectorNorm(Float64Array.from(rows.flatMap((row) => toComplex(row[column])))), 1);
    return `${demand} column ${column + 1} has length ${length}`;
  }
  // A random probe finds a faulty row of UᴴU − I, and a unit vector then finds the fault in it.
  const probe = Float64Array.from({ length: 2 * rows.length }, seededRandom(1).normal);
  const i = largestAt(defect(rows, probe));
  const products = defect(
    rows,
    probe.map((_, k) => Number(k === 2 * i)),
  ).fill(0, 2 * i, 2 * i + 2);
  const j = largestAt(products);
  const size = formatScalar(Math.hypot(products[2 * j], products[2 * j + 1]), 3);
  return `${demand} columns ${Math.min(i, j) + 1} and ${Math.max(i, j) + 1} have an inner product of modulus ${size}`;
}
