import { updateSteps } from '../../methods/companion-generators/small-steps.ts';
import { restorationSteps } from '../../methods/givens-weight/small-steps.ts';
import type { Replay } from '../../run/replay.ts';
import type { Composite } from '../../trace/composite.ts';
import type { Inner, Rerun } from '../../trace/inner.ts';
import type { Moment } from '../../trace/move.ts';

/** What a move tells of its inside, with a routine already run again. */
export type Told = Exclude<Inner, Rerun> | Composite;

const ROUTINES: Record<Rerun['routine'], (at: Moment<never>) => Composite | undefined> = {
  restoration: restorationSteps,
  'generator-update': updateSteps,
};

export function toldAt(replay: Pick<Replay, 'visit'>, index: number): Told | undefined {
  let told: Told | undefined;
  replay.visit(index, index, (step) => {
    const [move, at] = step.live?.() ?? [];
    const inner = at && move?.inner?.(at);
    // Only the move that names a routine knows that its state is of the right type.
    told = inner?.kind === 'rerun' ? ROUTINES[inner.routine](at as Moment<never>) : inner;
    return true;
  });
  return told;
}
