import type { Intervention } from '../methods/options.ts';
import type { History } from './history.ts';

/** What is needed of a finished run to tell when an intervention acts in it. */
export interface Timeline extends History {
  /** The number of frames. */
  length: number;
}

export const NEVER = Number.POSITIVE_INFINITY;

/** When the intervention acts, counted in frames. A choice of shift or of split falls between two frames. */
export function momentOf(item: Intervention, { sweeps, deflations, length }: Timeline): number {
  if ('frame' in item) return item.frame < length ? item.frame : NEVER;
  if (item.sweep > sweeps.length) return NEVER;
  if ('shift' in item) return sweeps[item.sweep - 1].frames.first - 0.25;
  const firstSplit = deflations.find(({ sweep }) => sweep === item.sweep);
  return (firstSplit?.frame ?? sweeps[item.sweep]?.frames.first ?? length) - 0.5;
}

/** Equal for two interventions that decide the same thing. */
export function placeOf(item: Intervention): string {
  if ('frame' in item) return `frame ${item.frame} ${item.rotation}`;
  return 'shift' in item ? `shift ${item.sweep}` : `split ${item.sweep} ${item.row}`;
}

export interface Branch {
  interventions: Intervention[];
  /** Those that came later in the run than the new one. The steps that they were made for are gone. */
  dropped: Intervention[];
}

/**
 * Adds an intervention to those that `run` was made with. It replaces any that decides the same shift or split, and two
 * turns of one rotation become one.
 */
export function branchWith(made: Intervention[], added: Intervention, run: Timeline): Branch {
  const [place, moment] = [placeOf(added), momentOf(added, run)];
  const others = made.filter((item) => placeOf(item) !== place);
  const kept = others.filter((item) => momentOf(item, run) <= moment);
  const dropped = others.filter((item) => momentOf(item, run) > moment);
  if (!('frame' in added)) return { interventions: [...kept, added], dropped };
  const angle = made.reduce(
    (sum, item) => ('frame' in item && placeOf(item) === place ? sum + item.angle : sum),
    added.angle,
  );
  return { interventions: angle === 0 ? kept : [...kept, { ...added, angle }], dropped };
}
