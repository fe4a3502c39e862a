import type { Intervention } from '../../methods/options.ts';
import { EPS } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { type ChaseLog, isRotation, type LoggedSweep } from './log.ts';
import type { Replay } from './replay.ts';

/** Times n ε, the relative size of a coupling that rounding errors can carry to either side of a deflation test. */
const BORDERLINE = 100;
/** A chase that puts a split off for more sweeps than this has another test, not other rounding errors. */
const MAX_DELAY = 2;

/** The rows on which a sweep's rotations act. */
function rowsOf({ factors }: LoggedSweep): Range | undefined {
  const rows = factors.filter(isRotation).map(({ row }) => row);
  if (rows.length === 0) return undefined;
  return { first: rows.reduce((a, b) => Math.min(a, b)), last: rows.reduce((a, b) => Math.max(a, b)) + 1 };
}

/** The rows on which the two chases work in a sweep, if they are not the same. */
export function differentBlocks(run: Replay, log: ChaseLog, sweep: number): { ours: Range; theirs: Range } | undefined {
  const [ours, theirs] = [run.log[sweep], log[sweep]].map(rowsOf);
  return ours && theirs && (ours.first !== theirs.first || ours.last !== theirs.last) ? { ours, theirs } : undefined;
}

const isBorderline = (run: Replay, coupling: number): boolean => coupling <= BORDERLINE * run.size * EPS;

/** Whether all that we have left to do after this sweep is to remove rounding errors. */
export const isSettled = (run: Replay, sweep: number): boolean =>
  run.couplings[sweep]?.every((coupling) => isBorderline(run, coupling)) ?? false;

/**
 * What makes our run split like the log at the first place, up to `lastSweep`, where it does not. Nothing if rounding
 * cannot explain the difference. `earlier` is what has been done to that end already.
 */
export function splitsToFollow(run: Replay, log: ChaseLog, lastSweep: number, earlier: Intervention[]): Intervention[] {
  for (let next = 1; next <= lastSweep; next++) {
    const theirs = differentBlocks(run, log, next)?.theirs;
    if (!theirs) continue;
    const sweep = next - 1;
    const made = run.deflations.filter((split) => split.sweep <= sweep);
    const premature = made.filter(({ row }) => theirs.first <= row && row < theirs.last);
    // Their block is the lowest, so it has split from the row above it, and so has every row below it.
    const missing = Array.from({ length: run.sweeps[sweep].block.last }, (_, row) => row).filter(
      (row) => (row === theirs.first - 1 || row >= theirs.last) && !made.some((split) => split.row === row),
    );
    const delayOf = (row: number): number => earlier.filter((item) => 'row' in item && item.row === row).length;
    if (premature.some(({ row }) => delayOf(row) >= MAX_DELAY)) return [];
    if (!missing.every((row) => isBorderline(run, run.couplings[sweep][row]))) return [];
    return [
      ...premature.map(({ sweep: when, row }): Intervention => ({ sweep: when, deflate: 'forbid', row })),
      ...missing.map((row): Intervention => ({ sweep, deflate: 'force', row })),
    ];
  }
  return [];
}
