import type { ExperimentInfo, Settings } from '../../../experiments/experiment.ts';
import { DEFAULT_SEED, MAX_SEED, SIZES } from '../../../experiments/presentation.ts';

/** What the page keeps in its link. */
export interface Selection extends Omit<Settings, 'problem'> {
  experiment: string;
}

/** Keeps what is sound in a link, and says what was not. */
export function selectionOf(opened: unknown, list: ExperimentInfo[]): { selection: Selection; notice?: string } {
  const given: Record<string, unknown> = Object(opened ?? {});
  const { seed } = given;
  const selection: Selection = {
    experiment: (list.find(({ id }) => id === given.experiment) ?? list[0]).id,
    seed: typeof seed === 'number' && Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED ? seed : DEFAULT_SEED,
    size: SIZES.find((size) => size === given.size) ?? 'quick',
  };
  const replaced = Object.entries(selection).flatMap(([name, value]) =>
    name in given && given[name] !== value ? name : [],
  );
  if (replaced.length === 0) return { selection };
  return { selection, notice: `The link has no valid ${replaced.join(' or ')}, so the default is shown.` };
}
