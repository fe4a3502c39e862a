import type { Intervention, Options } from '../../methods/options.ts';
import { abs, type Complex, distance, equals } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Problem } from '../../problems/problem.ts';
import { Driver } from '../../run/driver.ts';
import { compareLogs, differs, type Pair } from './compare.ts';
import { bestReading, type Reading } from './convention.ts';
import { type ChaseLog, CONVENTIONS, type Convention, isRotation, MEANINGLESS_TOLERANCE } from './log.ts';
import { type Replay, replay, startOf } from './replay.ts';
import { differentBlocks, isSettled, splitsToFollow } from './splits.ts';
import { measureTolerance } from './tolerance.ts';

export interface CheckSettings {
  /** Default: the one that fits best. */
  convention?: Convention;
  /** Default: measured from the run. */
  tolerance?: number;
}

export interface LogCheck {
  /** With the log's shifts imposed. */
  options: Options;
  pairs: Pair[];
  /** The first pair that differs. */
  difference?: Pair;
  /** The rows on which the two chases worked in that sweep, if they are not the same. */
  blocks?: { ours: Range; theirs: Range };
  /** How often our deflation test was overruled to follow the log, where rounding errors decide it. */
  followedSplits: number;
  /** The first pair before any difference that rounding errors alone can change beyond recognition. */
  undetermined?: Pair;
  /** Absent if the log has no rotations. */
  convention?: Convention;
  sweeps: { ours: number; theirs: number };
  converged: boolean;
  /** Whether our run has converged to rounding error where the log ends. */
  settled: boolean;
  /** Whether the log stops in the middle of a sweep. */
  cutOff: boolean;
  /** The first sweep in which the method could not use the logged shifts as they are. */
  otherShift?: number;
}

const near = (a: Complex, b: Complex): boolean => distance(a, b) <= 1e-8 * abs(a);
const among = (some: Complex[], all: Complex[], same = near): boolean => some.every((a) => all.some((b) => same(a, b)));

/** An imposed shift is single and has no fallback, so sweeps are left alone for as long as they are our own anyway. */
function shiftsToImpose(log: ChaseLog, own: Replay): Intervention[] {
  let [identical, alike] = [true, true];
  return log.flatMap(({ shifts }, sweep) => {
    if (shifts.length === 0) return [];
    const ours = own.log[sweep]?.shifts ?? [];
    identical &&= among(shifts, ours, equals);
    alike &&= among(shifts, ours);
    const special = alike && (ours.length > 1 || own.sweeps[sweep - 1].shift.fallback);
    return identical || special ? [] : [{ sweep, shift: shifts[0] }];
  });
}

function checkFit(log: ChaseLog, { size, innerSize }: Replay): void {
  const misfit = (line: number, what: string): InputError =>
    new InputError(`Line ${line}: ${what}, but our matrix has order ${size}. Is this the problem that was logged?`);
  for (const { factors, after } of log) {
    const order = after?.matrix.height;
    if (after && order !== size && order !== innerSize) throw misfit(after.at, `this matrix has order ${order}`);
    for (const factor of factors) {
      const rows = 'row' in factor ? factor.row + (isRotation(factor) ? 2 : 1) : 0;
      if (rows > size) throw misfit(factor.at, `this acts on row ${rows}`);
    }
  }
}

const hasRotations = (log: ChaseLog): boolean => log.some(({ factors }) => factors.some(isRotation));

type Comparison = Reading & { run: Replay; difference?: Pair };

function compareWith(problem: Problem, options: Options, log: ChaseLog, settings: CheckSettings): Comparison {
  const run = replay(new Driver(problem, options), { matrixAfter: (sweep) => log[sweep]?.after !== undefined });
  const { tolerance: fixed } = settings;
  const tolerance = fixed === undefined ? measureTolerance(problem, options, run, log.length - 1) : () => fixed;
  const candidates = settings.convention ? [settings.convention] : (Object.keys(CONVENTIONS) as Convention[]);
  const readings = candidates
    .slice(0, hasRotations(log) ? undefined : 1)
    .map((convention) => ({ convention, pairs: compareLogs(run, log, convention, tolerance) }));
  const reading = bestReading(readings, log, () => startOf(problem, options));
  return { ...reading, run, difference: reading.pairs.find(differs) };
}

/** Each costs another comparison of the whole log. */
const MAX_REALIGNMENTS = 8;

/** Replays a run with the shifts of a log, and finds where the two first differ by more than phases. */
export function checkLog(problem: Problem, given: Options, log: ChaseLog, settings: CheckSettings = {}): LogCheck {
  const own = replay(new Driver(problem, given));
  checkFit(log, own);
  const imposed = shiftsToImpose(log, own);
  const replaced = new Set(imposed.map((item) => 'shift' in item && item.sweep));
  const kept = (given.interventions ?? []).filter((item) => !('shift' in item && replaced.has(item.sweep)));
  let options = imposed.length > 0 ? { ...given, interventions: [...kept, ...imposed] } : given;
  let comparison = compareWith(problem, options, log, settings);
  const followed: Intervention[] = [];
  for (let round = 0; comparison.difference && round < MAX_REALIGNMENTS; round++) {
    const splits = splitsToFollow(comparison.run, log, comparison.difference.sweep, followed);
    if (splits.length === 0) break;
    followed.push(...splits);
    options = { ...given, interventions: [...kept, ...imposed, ...followed] };
    comparison = compareWith(problem, options, log, settings);
  }

  const { run, convention, pairs, difference } = comparison;
  const notable = pairs.find(
    (pair) => differs(pair) || (settings.tolerance === undefined && pair.tolerance > MEANINGLESS_TOLERANCE),
  );
  const otherShift = log.findIndex(({ shifts }, sweep) => run.log[sweep] && !among(shifts, run.log[sweep].shifts));
  const end = pairs.at(-1);
  return {
    options,
    pairs,
    difference,
    blocks: difference && differentBlocks(run, log, difference.sweep),
    followedSplits: followed.length,
    undetermined: notable === difference ? undefined : notable,
    convention: hasRotations(log) ? convention : undefined,
    sweeps: { ours: run.sweeps.length, theirs: log.length - 1 },
    converged: run.converged,
    settled: isSettled(run, log.length - 1),
    cutOff:
      !difference &&
      end?.kind === 'rotation' &&
      run.log[end.sweep].factors.some((f) => isRotation(f) && f.at > end.frame),
    otherShift: otherShift < 0 ? undefined : otherShift,
  };
}
