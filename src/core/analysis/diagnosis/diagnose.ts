import { hasConstantShift } from '../../methods/options.ts';
import { type Complex, distance, isFiniteComplex } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { ILL_CONDITIONED, SLOW_STRETCH } from '../../problems/limits.ts';
import { estimateErrors, type Reference } from '../../results/errors/estimate.ts';
import { formedMatrix } from '../../results/errors/formed-matrix.ts';
import { schurReferences } from '../../results/errors/schur-references.ts';
import type { Driver } from '../../run/driver.ts';
import { solvedRows } from '../../run/findings.ts';
import { advanceWithHistory, type History } from '../../run/history.ts';
import { eigenvaluesByRow } from '../spectrum/stalled-run.ts';
import { haveFunctions, type Sweep, shiftsOf } from '../spectrum/step-function.ts';
import { staysPencil } from '../stays-pencil.ts';
import { type Obstacle, obstacleTo, type Parting, partingOf } from './obstacle.ts';

// Sweeps are numbered from 1, and all values are in the scale of the problem.

/** An obstacle that many sweeps of a stretch met, with the numbers of the `sweep` that shows it best. */
export interface Delay extends Parting {
  cause: Obstacle;
  sweep: number;
  shifts: Complex[];
  /** How many sweeps met it. */
  count: number;
  /** The exceptional sweep after which it was gone. */
  freedBy?: number;
}

/** The eigenvalue that the stretch's last `sweep` aimed at is ill conditioned, even in the balanced matrix. */
export interface Sensitivity {
  cause: 'non-normal';
  sweep: number;
  eigenvalue: Complex;
  condition: number;
}

export type Finding = Delay | Sensitivity;

/** Sweeps on one block, with no split before the last of them has ended. */
export interface Stretch {
  sweeps: Range;
  block: Range;
  /** Whether it ended in a split, and not with the run giving up. */
  split: boolean;
  slow: boolean;
  findings: Finding[];
  /** Under a constant shift, the factor by which each sweep is expected to shrink the coupling. */
  linearRate?: number;
  /** What kept the shifts from being judged, if something did. */
  unjudged?: 'no-function' | 'unknown-eigenvalues';
}

/** A wandering shift meets an obstacle now and then by chance. A cause holds up this many sweeps, and this share. */
const PERSISTENT = { count: 6, share: 0.25 };
/** With this ratio even one sweep shows that a run is stuck. */
const STANDSTILL = 1 - 1e-9;

type NumberedSweep = Sweep & { number: number };

/** Runs the driver to its end, and groups its sweeps by block. */
function sweepsByStretch(driver: Driver): NumberedSweep[][] {
  const history: History = { sweeps: [], deflations: [] };
  while (!driver.done) advanceWithHistory(driver, history);
  const stretches: NumberedSweep[][] = [];
  history.sweeps.forEach((sweep, k) => {
    const before = history.sweeps[k - 1]?.block;
    if (sweep.block.first !== before?.first || sweep.block.last !== before.last) stretches.push([]);
    stretches[stretches.length - 1].push({ ...sweep, number: k + 1 });
  });
  return stretches;
}

const placeOfNearest = (values: Complex[], point: Complex): number =>
  values.reduce((best, value, k) => (distance(value, point) < distance(values[best], point) ? k : best), 0);

/** The finite eigenvalues of the finished run, by row. */
function foundByRow(driver: Driver): Map<number, Complex> {
  const rows: Iterable<[number, Complex]> = eigenvaluesByRow(driver)?.entries() ?? solvedRows(driver);
  const all = Array.from(rows, ([row, value]) => [row, ldexpComplex(value, driver.state.exponent)] as const);
  return new Map(all.filter(([, value]) => isFiniteComplex(value)));
}

/** A problem that is not formed as one matrix has references only for the eigenvalues that were found. */
function referencesOf({ problem, method }: Driver, found: Map<number, Complex>): Reference[] {
  if (!staysPencil(problem.kind, method.start.pencil !== undefined)) return schurReferences(formedMatrix(problem));
  const references = estimateErrors(problem, [...found.values()]).map(({ reference }) => reference);
  return references.filter(({ bound }) => Number.isFinite(bound));
}

/** The eigenvalues of a block of the finished run. If it did not find them, they are those that no other row holds. */
function blockSpectra(
  driver: Driver,
  found: Map<number, Complex>,
  all: Complex[],
): (block: Range) => Complex[] | undefined {
  const missing = [...all];
  const { size, zeroRoots = 0 } = driver.state;
  for (let row = 0; row < size + zeroRoots; row++) {
    const value: Complex | undefined = row < size ? found.get(row) : [0, 0];
    if (value) missing.splice(placeOfNearest(missing, value), 1);
  }
  return ({ first, last }) => {
    const own = [...found].filter(([row]) => first <= row && row <= last).map(([, value]) => value);
    return [own, [...own, ...missing]].find(({ length }) => length === last - first + 1);
  };
}

function delaysOf(
  sweeps: NumberedSweep[],
  partings: Parting[],
  obstacles: (Obstacle | undefined)[],
  split: boolean,
): Delay[] {
  return [...new Set(obstacles)].flatMap((cause): Delay[] => {
    if (!cause) return [];
    const met = [...obstacles.keys()].filter((k) => obstacles[k] === cause);
    const worst = met.reduce((best, k) => (partings[k].ratio * STANDSTILL > partings[best].ratio ? k : best));
    const persistent = met.length >= Math.max(PERSISTENT.count, PERSISTENT.share * sweeps.length);
    const stuck = !split && met.length === sweeps.length && partings[worst].ratio >= STANDSTILL;
    if (!persistent && !stuck) return [];
    const sweep = sweeps[worst];
    const next = sweeps[met[met.length - 1] + 1];
    const freedBy = split && next?.shift.kind === 'exceptional' ? next.number : undefined;
    return [{ cause, sweep: sweep.number, count: met.length, shifts: shiftsOf(sweep), ...partings[worst], freedBy }];
  });
}

function sensitivityOf(
  { number, shift }: NumberedSweep,
  eigenvalues: Complex[],
  references: Reference[],
): Sensitivity[] {
  if (references.length === 0) return [];
  const eigenvalue = eigenvalues[placeOfNearest(eigenvalues, shift.value)];
  const values = references.map(({ value }) => value);
  const { condition } = references[placeOfNearest(values, eigenvalue)];
  return condition >= ILL_CONDITIONED ? [{ cause: 'non-normal', sweep: number, eigenvalue, condition }] : [];
}

/** Runs a fresh driver to its end, and looks for what made each stretch slow, or its eigenvalue inaccurate. */
export function diagnose(driver: Driver): Stretch[] {
  const stretches = sweepsByStretch(driver);
  if (stretches.length === 0) return [];
  const found = foundByRow(driver);
  const references = referencesOf(driver, found);
  const all = references.map(({ value }) => value);
  const spectrumOf = blockSpectra(driver, found, all);
  const keepsPairs = driver.method.results?.pair !== undefined;

  return stretches.map((sweeps, place): Stretch => {
    const [{ block, number }, last] = [sweeps[0], sweeps[sweeps.length - 1]];
    const split = place < stretches.length - 1 || driver.progress.idleSweeps === 0;
    const slow = sweeps.length >= SLOW_STRETCH;
    const eigenvalues = spectrumOf(block);
    const findings = sensitivityOf(last, eigenvalues ?? all, references);
    const stretch = { sweeps: { first: number, last: last.number }, block, split, slow, findings };
    if (split && !slow) return stretch;
    if (!eigenvalues) return { ...stretch, unjudged: 'unknown-eigenvalues' };
    if (!haveFunctions(sweeps)) return { ...stretch, unjudged: 'no-function' };

    const partings = sweeps.map((sweep) => partingOf(eigenvalues, sweep, keepsPairs));
    const obstacles = sweeps.map((sweep, k) => obstacleTo(partings[k], eigenvalues, sweep, keepsPairs));
    return {
      ...stretch,
      findings: [...delaysOf(sweeps, partings, obstacles, split), ...findings],
      linearRate: hasConstantShift(driver.options) ? partings[partings.length - 1].ratio : undefined,
    };
  });
}
