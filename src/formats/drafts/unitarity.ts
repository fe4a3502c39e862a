import { abs, phase, toComplex } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { solveLinear } from '../../core/numeric/linear-solve.ts';
import { adjoint, fromRows, identity, type Matrix, type Rows, sum, toRows } from '../../core/numeric/matrix.ts';
import { distanceFromUnitary, unitaryTolerance } from '../../core/problems/validate.ts';
import type { Fault } from './draft.ts';
import { cellsOf } from './draft-of.ts';

/** Further from unitary than this, rounded digits are not the cause. */
const NEARLY = 0.25;
/** The error is squared by each, so from `NEARLY` four would do. */
const NEWTON_STEPS = 5;
const ROUNDED = 'Rounding is the likely cause, as entries need about 15 digits.';

/** The unitary polar factor, by Newton's iteration U ← (U + U⁻ᴴ) / 2. */
function nearestUnitary(nearly: Matrix): Matrix {
  let u = nearly;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const twice = sum(u, solveLinear(adjoint(u), identity(u.width)) ?? u);
    u = { ...twice, data: twice.data.map((x) => x / 2) };
  }
  return u;
}

export function faultOfUnitary(rows: Rows): Fault | undefined {
  const u = fromRows(rows);
  const gap = distanceFromUnitary(u);
  if (gap <= unitaryTolerance(rows.length)) return undefined;
  if (!(gap <= NEARLY))
    return { message: 'U is not unitary: its columns must have length 1 and be orthogonal to each other.' };
  return {
    message: `U is not quite unitary: ‖UᴴU − I‖ is ${formatReal(gap, 2)}. ${ROUNDED}`,
    repair: cellsOf(toRows(nearestUnitary(u))),
  };
}

export function faultOfDiagonal(column: Rows): Fault | undefined {
  const entries = column.map(([x]) => toComplex(x));
  const gaps = entries.map((z) => Math.abs(abs(z) - 1));
  const gap = Math.max(...gaps);
  if (gap <= unitaryTolerance(entries.length)) return undefined;
  const cell = { row: gaps.indexOf(gap), column: 0 };
  const which = `the modulus of diagonal entry ${cell.row + 1}`;
  if (gap > NEARLY)
    return { cell, message: `U is not unitary: ${which} is ${formatReal(abs(entries[cell.row]))}, and must be 1.` };
  return {
    cell,
    message: `U is not quite unitary: ${which} is ${formatReal(gap, 2)} away from 1. ${ROUNDED}`,
    repair: cellsOf(entries.map((z) => [phase(z)])),
  };
}
