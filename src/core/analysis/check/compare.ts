import { abs, conjugate, multiply, negate } from '../../numeric/complex.ts';
import {
  type ChaseLog,
  CONVENTIONS,
  type Convention,
  isRotation,
  type Located,
  type LoggedSweep,
  type Rotation,
} from './log.ts';
import { type EntryPair, matrixGap, type Phases, productGap, rotationGap, unitPhases } from './phases.ts';
import type { Replay } from './replay.ts';

/** One thing of theirs beside ours: a rotation, the product of a sweep's rotations, or a matrix. */
export interface Pair {
  kind: 'rotation' | 'product' | 'matrix';
  sweep: number;
  frame: number;
  line: number;
  gap: number;
  tolerance: number;
  ours?: Rotation;
  /** As logged. */
  theirs?: Rotation;
  entries?: EntryPair[];
}

export type Tolerance = (kind: Pair['kind'], frame: number) => number;

export const differs = ({ gap, tolerance }: Pair): boolean => !(gap <= tolerance);

interface Setting {
  run: Replay;
  convention: Convention;
  tolerance: Tolerance;
  phases: Phases;
}

/** What a rotation with one wrong sign may have been meant to be. */
const mendings = (g: Rotation): Rotation[] => [
  { ...g, s: negate(g.s) },
  ...Object.values(CONVENTIONS).map((f) => f(g)),
];

function compareInStep(sweep: number, logged: LoggedSweep, { run, convention, tolerance, phases }: Setting): Pair[] {
  const nextOf = ({ factors }: LoggedSweep, own: boolean): (() => Located<Rotation> | undefined) => {
    let i = 0;
    return () => {
      while (i < factors.length) {
        const factor = factors[i++];
        if (isRotation(factor)) return factor;
        if ('phase' in factor)
          phases[factor.row] = multiply(phases[factor.row], own ? conjugate(factor.phase) : factor.phase);
      }
      return undefined;
    };
  };
  const [nextOurs, nextTheirs] = [nextOf(run.log[sweep], true), nextOf(logged, false)];
  const pairs: Pair[] = [];
  for (let ours = nextOurs(), theirs = nextTheirs(); ours || theirs; ours = nextOurs(), theirs = nextTheirs()) {
    const frame = ours?.at ?? run.frames[sweep].last;
    const line = theirs?.at ?? logged.factors[logged.factors.length - 1].at;
    const pair: Pair = {
      kind: 'rotation',
      sweep,
      frame,
      line,
      ours,
      theirs,
      gap: 1,
      tolerance: tolerance('rotation', frame),
    };
    if (ours && theirs && ours.row === theirs.row) {
      const [mine, read] = [ours, CONVENTIONS[convention](theirs)];
      let fit = rotationGap(mine, read, phases);
      pair.gap = fit.gap;
      // Going on from the mended rotation keeps one wrong sign from spoiling every later comparison.
      if (differs(pair))
        fit = mendings(read)
          .map((g) => rotationGap(mine, g, phases))
          .reduce((a, b) => (a.gap > pair.tolerance && b.gap < a.gap ? b : a));
      phases.splice(mine.row, 2, ...fit.left);
    } else if (!ours || !theirs) {
      // A rotation that is only a pair of phases may be left out.
      const only = (ours ?? theirs) as Rotation;
      pair.gap = abs(only.s);
    }
    pairs.push(pair);
  }
  return pairs;
}

function compareFactors(sweep: number, logged: LoggedSweep, last: boolean, setting: Setting): Pair[] {
  const { run, convention, tolerance, phases } = setting;
  const before = [...phases];
  const ours = run.log[sweep].factors;
  const opaque = [...ours, ...logged.factors].some((factor) => 'other' in factor);
  const pairs = opaque ? [] : compareInStep(sweep, logged, setting);
  if (!opaque && pairs.every((pair) => pair.ours?.row === pair.theirs?.row)) return pairs;
  const given = pairs.filter((pair) => pair.theirs);
  const read = logged.factors.map((factor) => (isRotation(factor) ? CONVENTIONS[convention](factor) : factor));
  const { gap, left } = productGap(ours, read, before);
  const { first, last: end } = run.frames[sweep];
  const whole: Pair = {
    kind: 'product',
    sweep,
    frame: first,
    line: logged.factors[0].at,
    gap,
    tolerance: tolerance('product', end),
  };
  if (opaque || !differs(whole)) {
    phases.splice(0, left.length, ...left);
    return [whole];
  }
  const cutOff = last && !logged.after && given.every((pair) => pair.ours?.row === pair.theirs?.row);
  return cutOff ? given : pairs.some(differs) ? pairs : [whole];
}

/** Sweeps that are still compared after the first difference. */
const SWEEPS_BEYOND = 2;

/** Everything in the log beside our run, in order. */
export function compareLogs(run: Replay, log: ChaseLog, convention: Convention, tolerance: Tolerance): Pair[] {
  const setting: Setting = { run, convention, tolerance, phases: unitPhases(run.size) };
  const sweeps: Pair[][] = [];
  let end = Math.min(log.length, run.log.length);
  for (let sweep = 0; sweep < end; sweep++) {
    const [logged, ours] = [log[sweep], run.log[sweep].after];
    const pairs = logged.factors.length > 0 ? compareFactors(sweep, logged, sweep === log.length - 1, setting) : [];
    if (ours && logged.after) {
      const { gap, entries, phases } = matrixGap(ours.matrix, logged.after.matrix);
      if (logged.factors.length === 0) setting.phases.splice(0, phases.length, ...phases);
      const frame = ours.at;
      pairs.push({
        kind: 'matrix',
        sweep,
        frame,
        line: logged.after.at,
        gap,
        entries,
        tolerance: tolerance('matrix', frame),
      });
    }
    if (pairs.some(differs)) end = Math.min(end, sweep + 1 + SWEEPS_BEYOND);
    sweeps.push(pairs);
  }
  return sweeps.flat();
}
