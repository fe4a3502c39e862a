import { abs, type Complex, conjugate, distance, multiply } from '../../numeric/complex.ts';
import { copy, entry, type Matrix, setEntry } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import { differs, type Pair } from './compare.ts';
import { type ChaseLog, CONVENTIONS, type Convention, type Factor, isRotation } from './log.ts';

/** A log, compared with our run under one convention. */
export interface Reading {
  convention: Convention;
  pairs: Pair[];
}

/** Cancellation to this depth is no accident, and a log in single precision still reaches it. */
const CANCELLED = 1e-5;
/** Sweeps that vote after the comparison has ended. On a sparse matrix, the first few can suit a wrong reading too. */
const FURTHER_SWEEPS = 16;

/** How many entries and 2 × 2 minors vanish beside a rotation, on and below the diagonal. A chase aims at these. */
function zerosNear(a: Matrix, row: number): number {
  let zeros = 0;
  for (let i = Math.max(0, row - 1); i <= Math.min(row + 1, a.height - 2); i++) {
    for (let j = Math.max(0, row - 2); j <= i; j++) {
      const [upper, lower] = [entry(a, i, j), entry(a, i + 1, j)];
      const [down, up] = [multiply(upper, entry(a, i + 1, j + 1)), multiply(lower, entry(a, i, j + 1))];
      zeros += Number(abs(lower) < CANCELLED * abs(upper)) + Number(distance(down, up) < CANCELLED * abs(down));
    }
  }
  return zeros;
}

function applyPhase(a: Matrix, row: number, phase: Complex): void {
  for (let k = 0; k < a.height; k++) {
    setEntry(a, k, row, multiply(entry(a, k, row), phase));
    setEntry(a, row, k, multiply(entry(a, row, k), conjugate(phase)));
  }
}

/**
 * How well each logged rotation bears a reading out. Best is to agree with ours. After a mistake none does, but read
 * rightly they still chase the bulge of their own matrix, and so make zeros in it.
 */
function supportFor({ convention, pairs }: Reading, log: ChaseLog, start: Matrix): Map<Factor, number> {
  const support = new Map<Factor, number>();
  const g = identityRotations(1);
  let a = copy(start);
  for (const { factors, after } of log.slice(0, (pairs.at(-1)?.sweep ?? 0) + 1 + FURTHER_SWEEPS)) {
    for (const factor of factors) {
      if ('phase' in factor && factor.row < a.height) applyPhase(a, factor.row, factor.phase);
      if (!isRotation(factor) || factor.row + 1 >= a.height) continue;
      const { row, c, s } = CONVENTIONS[convention](factor);
      generateFrom(g, 0, c, s);
      rotateRowsBack(a, g, 0, row, 0, a.height - 1);
      rotateColumns(a, g, 0, row, 0, a.height - 1);
      support.set(factor, zerosNear(a, row));
    }
    if (after) a = copy(after.matrix);
  }
  for (const pair of pairs) {
    if (differs(pair)) continue;
    const agreeing = pair.kind === 'product' ? log[pair.sweep].factors : pair.theirs ? [pair.theirs] : [];
    for (const factor of agreeing) support.set(factor, Number.MAX_VALUE);
  }
  return support;
}

/** The reading that most rotations vote for, so that no single one decides. A tie goes to the earlier reading. */
export function bestReading(readings: Reading[], log: ChaseLog, startingMatrix: () => Matrix | undefined): Reading {
  const faultless = readings.find(({ pairs }) => !pairs.some(differs));
  const start = faultless || readings.length === 1 ? undefined : startingMatrix();
  if (!start) return faultless ?? readings[0];
  return readings
    .map((reading) => ({ reading, support: supportFor(reading, log, start) }))
    .reduce((best, other) => {
      let lead = 0;
      for (const [factor, value] of other.support) lead += Math.sign(value - (best.support.get(factor) ?? value));
      return lead > 0 ? other : best;
    }).reading;
}
