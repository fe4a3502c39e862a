import type { BatchCase, Cost } from '../../core/analysis/batch.ts';
import { type Landing, landingOf, type ShiftUse, shiftUse } from '../../core/analysis/first-shift.ts';
import type { Options } from '../../core/methods/options.ts';
import { chooseMethod } from '../../core/methods/registry/choose.ts';
import { METHODS } from '../../core/methods/registry/index.ts';
import { abs, type Complex } from '../../core/numeric/complex.ts';
import { type Design, designProblem, FAMILIES, type Family } from '../../core/problems/gallery/designed.ts';
import { buildExample, GALLERY } from '../../core/problems/gallery/index.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { orderOf, type Problem } from '../../core/problems/problem.ts';
import { solve } from '../../core/results/api.ts';
import { Driver } from '../../core/run/driver.ts';
import type { Source } from '../../formats/run-spec.ts';
import { allTake } from './all-take.ts';
import { MAP_LIMITS } from './limits.ts';
import { problemOf } from './problem-of.ts';

/** A browser's clock is coarse, so a short run is repeated for this long, or this often. */
const TIMING = { milliseconds: 4, repeats: 200 };

/** Runs of the same method are told apart by their letter. */
function namesOf(problem: Problem, runs: Options[]): string[] {
  const titles = runs.map((options) => chooseMethod(problem, options, METHODS).method.shortTitle);
  return new Set(titles).size === titles.length ? titles : titles.map((title, k) => `${title} (${'ABCD'[k]})`);
}

export interface MapSurvey {
  order: number;
  /** From left to right. Empty above the limit on the order. */
  eigenvalues: Complex[];
  runs: { name: string; use: ShiftUse }[];
}

export async function surveyMap(source: Source, runs: Options[]): Promise<MapSurvey> {
  const problem = await problemOf(source);
  const order = orderOf(problem);
  if (order > MAP_LIMITS.order) return { order, eigenvalues: [], runs: [] };
  const names = namesOf(problem, runs);
  const { eigenvalues, status, message } = solve(problem);
  if (status !== 'converged') throw new InputError(`The eigenvalues to map by were not found. ${message}`);
  if (eigenvalues.length === 0) throw new InputError('All eigenvalues are infinite, so no shift can lead to one.');
  const radius = Math.max(...eigenvalues.map(abs)) || 1;
  return {
    order,
    eigenvalues: eigenvalues.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    runs: runs.map((options, k) => ({ name: names[k], use: shiftUse(problem, options, radius) })),
  };
}

/** By run, then by shift. */
export async function mapShifts(
  source: Source,
  runs: Options[],
  shifts: Complex[],
  eigenvalues: Complex[],
): Promise<(Landing | undefined)[][]> {
  const problem = await problemOf(source);
  return runs.map((options) =>
    shifts.map((shift) => landingOf(problem, options, shift, eigenvalues, MAP_LIMITS.sweeps)),
  );
}

/** The freest family of designs, and the seeded examples, that all the runs take. */
export function suitedToAll(runs: Options[], sample: Design): { family?: Family; examples: string[] } {
  const seeded = GALLERY.flatMap(({ examples }) => examples).filter(({ seeded, size }) => seeded && size);
  return {
    family: FAMILIES.find((family) => allTake(runs, () => designProblem(sample, family))),
    examples: seeded.map(({ id }) => id).filter((id) => allTake(runs, () => buildExample(id, 8))),
  };
}

function costOf(problem: Problem, options: Options): Cost {
  // The run that is counted also warms up the code for those that are timed.
  const counted = new Driver(problem, options, true);
  const { status, sweeps, operations } = counted.finish();
  const start = performance.now();
  let [repeats, elapsed] = [0, 0];
  for (; repeats < TIMING.repeats && elapsed < TIMING.milliseconds; repeats++) {
    new Driver(problem, options, true).finish();
    elapsed = performance.now() - start;
  }
  const rotations = operations[counted.method.analysis?.rotationOp ?? 'similarity'] ?? 0;
  return { converged: status === 'converged', sweeps, rotations, milliseconds: elapsed / repeats };
}

export async function measureBatchCase(
  source: Source & { size: number },
  runs: Options[],
): Promise<BatchCase & { names: string[] }> {
  const problem = await problemOf(source);
  const names = namesOf(problem, runs);
  return { size: source.size, order: orderOf(problem), names, costs: runs.map((options) => costOf(problem, options)) };
}
