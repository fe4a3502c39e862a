import type { Range } from '../numeric/matrix.ts';
import type { RealMatrix } from '../numeric/real-matrix.ts';
import { rotatePairs } from './real.ts';
import { type Rotations, SLOT } from './rotations.ts';

/*
 * A sweep logs its real rotations, and later carries each row or column through all of them. An entry is then loaded and
 * stored once, and gets the same bits as if each rotation had been applied at once. Four lines go side by side.
 */

/** The cosine and sine of each rotation. */
export type RotationLog = Float64Array;

/** Fills the places from `first` up to `end` with the identity. */
function clearLog(log: RotationLog, first: number, end: number): RotationLog {
  for (let place = first; place < end; place++) {
    log[2 * place] = 1;
    log[2 * place + 1] = 0;
  }
  return log;
}

/** A log with two places for each row. */
export const rotationLog = (size: number): RotationLog => clearLog(new Float64Array(4 * size), 0, 2 * size);

export function logRotation(log: RotationLog, place: number, g: Rotations, slot: number): void {
  log[2 * place] = g[SLOT * slot];
  log[2 * place + 1] = g[SLOT * slot + 2];
}

/**
 * Carries `count` lines, which are `across` apart from `origin` on, through the double steps `first` up to `end`. The
 * entries of a line are `along` apart. Step k mixes entries k + 1 and k + 2 by the rotation in place 2k + 1 of the log,
 * and then entries k and k + 1 by that in place 2k.
 */
// biome-ignore format: four lines side by side
export function carryThroughPairs(
  values: Float64Array, origin: number, count: number, across: number, along: number,
  log: RotationLog, first: number, end: number,
): void {
  const rest = count % 4, ahead = 2 * along;
  for (let line = rest; line < count; line += 4) {
    let at0 = origin + line * across + first * along, at1 = at0 + across, at2 = at1 + across, at3 = at2 + across;
    let x0 = values[at0], x1 = values[at1], x2 = values[at2], x3 = values[at3];
    let y0 = values[at0 + along], y1 = values[at1 + along], y2 = values[at2 + along], y3 = values[at3 + along];
    for (let k = 4 * first; k < 4 * end; k += 4) {
      const c = log[k], s = log[k + 1], lowerC = log[k + 2], lowerS = log[k + 3];
      const z0 = values[at0 + ahead], m0 = lowerC * y0 + lowerS * z0;
      y0 = lowerC * z0 - lowerS * y0; values[at0] = c * x0 + s * m0; x0 = c * m0 - s * x0;
      const z1 = values[at1 + ahead], m1 = lowerC * y1 + lowerS * z1;
      y1 = lowerC * z1 - lowerS * y1; values[at1] = c * x1 + s * m1; x1 = c * m1 - s * x1;
      const z2 = values[at2 + ahead], m2 = lowerC * y2 + lowerS * z2;
      y2 = lowerC * z2 - lowerS * y2; values[at2] = c * x2 + s * m2; x2 = c * m2 - s * x2;
      const z3 = values[at3 + ahead], m3 = lowerC * y3 + lowerS * z3;
      y3 = lowerC * z3 - lowerS * y3; values[at3] = c * x3 + s * m3; x3 = c * m3 - s * x3;
      at0 += along; at1 += along; at2 += along; at3 += along;
    }
    values[at0] = x0; values[at1] = x1; values[at2] = x2; values[at3] = x3;
    values[at0 + along] = y0; values[at1 + along] = y1; values[at2 + along] = y2; values[at3 + along] = y3;
  }
  for (let k = first; k < end && rest > 0; k++) {
    rotatePairs(values, origin + (k + 1) * along, rest, across, along, log[4 * k + 2], log[4 * k + 3]);
    rotatePairs(values, origin + k * along, rest, across, along, log[4 * k], log[4 * k + 1]);
  }
}

/**
 * Applies two descending sweeps to these columns, and clears them from the log. Their rotations on columns k and k + 1
 * are in places 2k and 2k + 1. The second sweep follows one column behind the first, so together they take double steps.
 */
export function carryThroughTwoSweeps({ size, values }: RealMatrix, log: RotationLog, { first, last }: Range): void {
  rotatePairs(values, first, size, size, 1, log[4 * first], log[4 * first + 1]);
  carryThroughPairs(values, 0, size, size, 1, log.subarray(2), first, last - 1);
  rotatePairs(values, last - 1, size, size, 1, log[4 * last - 2], log[4 * last - 1]);
  clearLog(log, 2 * first, 2 * last);
}
