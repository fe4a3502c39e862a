import type { Options } from '../methods/options.ts';
import { abs, type Complex, conjugate, distance, isFiniteComplex, phase } from '../numeric/complex.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import type { Problem } from '../problems/problem.ts';
import { Driver } from '../run/driver.ts';
import { solvedRows } from '../run/findings.ts';

/** Where a first shift leads: an index into a list of eigenvalues, and the sweeps until that one splits off. */
export interface Landing {
  eigenvalue: number;
  sweeps: number;
}

/** What a method makes of a complex shift that it is given. */
export type ShiftUse = 'whole' | 'real-part' | 'with-conjugate' | 'direction' | 'replaced' | 'unused';

const withFirstShift = (options: Options, shift: Complex): Options => ({
  ...options,
  interventions: [{ sweep: 1, shift }],
});

function readyToSweep(problem: Problem, options: Options, shift: Complex): Driver {
  const driver = new Driver(problem, withFirstShift(options, shift));
  while (!driver.done && driver.progress.phase !== 'sweep') driver.advance();
  return driver;
}

/** Eigenvalues that the set-up finds do not count. Of several found at once, the lowest does. */
export function landingOf(
  problem: Problem,
  options: Options,
  shift: Complex,
  eigenvalues: Complex[],
  maxSweeps: number,
): Landing | undefined {
  const driver = readyToSweep(problem, options, shift);
  const known = solvedRows(driver);
  while (!driver.done && driver.progress.sweeps < maxSweeps) {
    driver.advance();
    const found = [...solvedRows(driver)].findLast(([row]) => !known.has(row));
    if (!found) continue;
    const value = ldexpComplex(found[1], driver.state.exponent);
    if (!isFiniteComplex(value)) return undefined;
    const distances = eigenvalues.map((other) => distance(other, value));
    return { eigenvalue: distances.indexOf(Math.min(...distances)), sweeps: driver.progress.sweeps };
  }
  return undefined;
}

/** Found by trying one, at about this distance from zero. */
export function shiftUse(problem: Problem, options: Options, radius: number): ShiftUse {
  const probe: Complex = [0.37 * radius, 0.59 * radius];
  const driver = readyToSweep(problem, options, probe);
  driver.advance();
  const { shift } = driver.progress;
  if (!shift) return 'unused';
  const is = (held: Complex, value: Complex): boolean =>
    distance(ldexpComplex(held, driver.state.exponent), value) <= 1e-12 * abs(value);
  if (is(shift.value, probe)) {
    return shift.others?.some((other) => is(other, conjugate(probe))) ? 'with-conjugate' : 'whole';
  }
  if (is(shift.value, [probe[0], 0])) return 'real-part';
  return is(shift.value, phase(probe)) ? 'direction' : 'replaced';
}
