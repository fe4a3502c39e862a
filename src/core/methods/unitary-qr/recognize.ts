import type { Rows } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import { vectorNorm } from '../../numeric/scaling.ts';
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

function hasUnitColumns(rows: Rows, tolerance: number): boolean {
  return rows.every((_, j) => {
    let squares = 0;
    for (const { [j]: x } of rows) squares += typeof x === 'number' ? x * x : x[0] * x[0] + x[1] * x[1];
    return Math.abs(squares - 1) <= tolerance;
  });
}

/**
 * Whether ‖UᴴU − I‖F is within `unitaryTolerance`, without the O(n³) product. Most matrices fail on their first column.
 * For the rest the norm is estimated: its square is the mean of ‖(UᴴU − I) x‖² over x with entries of variance one.
 */
export function isUnitary(rows: Rows): boolean {
  const tolerance = unitaryTolerance(rows.length);
  if (!hasUnitColumns(rows, tolerance)) return false;
  const random = seededRandom(1);
  let squares = 0;
  for (let probe = 0; probe < PROBES && squares <= tolerance ** 2; probe++) {
    const x = Float64Array.from({ length: 2 * rows.length }, () => random.normal() * Math.SQRT1_2);
    squares += vectorNorm(defect(rows, x)) ** 2 / PROBES;
  }
  return squares <= tolerance ** 2;
}
