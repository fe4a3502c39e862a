import { hasConstantShift } from '../../methods/options.ts';
import { abs, type Complex, conjugate, distance } from '../../numeric/complex.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { Driver } from '../../run/driver.ts';
import { solvedRows } from '../../run/findings.ts';
import { rankingOf } from './contraction.ts';
import { functionOf, hasDifferingPoles, type Sweep } from './step-function.ts';

/** Two eigenvalues that a constant shift scales alike, so that the block between them never shrinks. */
export interface Tie {
  /** The block below this row, counted from 0. */
  position: number;
  /** In the scale of the problem. */
  eigenvalues: [Complex, Complex];
  /** Whether they are a conjugate pair and the shift is real, so that no other real shift would part them either. */
  conjugate: boolean;
}

/** Closer than this, two gains would need far more sweeps to part than any run has. */
const TIED = 1e-9;
/** Rounding errors move a multiple eigenvalue by about this much. */
const DISTINCT = 1e-6;

/** Whether these are two eigenvalues, and not one that is multiple. */
export const areDistinct = (a: Complex, b: Complex): boolean => distance(a, b) > DISTINCT * Math.max(abs(a), abs(b));

export const areConjugate = (a: Complex, b: Complex): boolean => !areDistinct(a, conjugate(b));

/**
 * The eigenvalues of a finished run by row, in the scale of the matrix held. If it has stalled, a copy goes on with the
 * usual shifts, so each block that did not split still gets its own eigenvalues. Undefined if some are not found.
 */
export function eigenvaluesByRow(driver: Driver): Complex[] | undefined {
  let finished = driver;
  if (driver.progress.outcome?.status === 'stalled') {
    const { shift, maxSweeps, count, safeguards, interventions, ...options } = driver.options;
    finished = new Driver(driver.problem, { ...options, method: driver.method.id });
    const stall = driver.save();
    finished.restore({ ...stall, progress: { ...stall.progress, phase: 'sweep', idleSweeps: 0, outcome: undefined } });
    while (!finished.done) finished.advance();
  }
  const solved = solvedRows(finished);
  const eigenvalues = Array.from({ length: driver.state.size }, (_, row) => solved.get(row));
  return eigenvalues.every((value) => value !== undefined) ? eigenvalues : undefined;
}

export const eigenvaluesInUserUnits = (driver: Driver): Complex[] | undefined =>
  eigenvaluesByRow(driver)?.map((value) => ldexpComplex(value, driver.state.exponent));

/** The ties in the block on which a run with a constant shift has stalled, from the bottom up. */
export function tiesOf(driver: Driver, eigenvalues: Complex[], sweep: Sweep | undefined): Tie[] {
  const { method, options, progress } = driver;
  if (!sweep || hasDifferingPoles(sweep) || progress.outcome?.status !== 'stalled' || !hasConstantShift(options))
    return [];
  const { first } = progress.block;
  const p = functionOf([sweep], sweep.block.first);
  const sorted = rankingOf(eigenvalues, progress.block, p);
  const real = p.every(({ point: [, im] }) => im === 0);
  const ties = sorted.slice(1).flatMap(({ value: lower, gain }, i): Tie[] => {
    const upper = sorted[i].value;
    if (sorted[i].gain - gain > TIED || !areDistinct(upper, lower)) return [];
    const paired = real && areConjugate(upper, lower);
    // A method that keeps a pair as a 2 × 2 block has no need to part it.
    if (paired && method.results?.pair) return [];
    const [a, b] = [upper, lower].sort((x, y) => y[1] - x[1]);
    return [{ position: first + i, eigenvalues: [a, b], conjugate: paired }];
  });
  return ties.reverse();
}
