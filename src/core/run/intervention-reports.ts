import type { Intervention } from '../methods/options.ts';
import { abs, distance, EPS, toComplex } from '../numeric/complex.ts';
import { formatReal, formatScalar } from '../numeric/format.ts';
import { momentOf, NEVER, placeOf, type Timeline } from './branch.ts';
import type { Interventions, ShiftChoice, SplitChoice } from './interventions.ts';
import type { Perturbation } from './perturbation.ts';

/** What became of one intervention in a finished run. Shifts are in the units of the problem. */
export interface InterventionReport {
  /** What was asked for. */
  request: string;
  /** `altered`: it acted, but not quite as asked. `idle`: the run would be the same without it. */
  effect: 'applied' | 'altered' | 'idle';
  /** Why, unless it was simply applied. */
  explanation?: string;
}

type Effect = Omit<InterventionReport, 'request'>;

const APPLIED: Effect = { effect: 'applied' };
const idle = (cause: string): Effect => ({ effect: 'idle', explanation: `This has no effect, because ${cause}.` });

export function describeIntervention(item: Intervention): string {
  if ('frame' in item) return `Turn a rotation in step ${item.frame + 1} by ${formatReal(item.angle)}.`;
  if ('shift' in item) return `Use the shift ${formatScalar(item.shift)} in sweep ${item.sweep}.`;
  const when = item.sweep > 0 ? `sweep ${item.sweep}` : 'the set-up';
  return `${item.deflate === 'force' ? 'Force' : 'Forbid'} a split after row ${item.row + 1} when ${when} ends.`;
}

function effectOfShift({ sweep, shift }: ShiftChoice, run: Timeline): Effect {
  const { value, others = [], fallback } = run.sweeps[sweep - 1].shift;
  const asked = toComplex(shift);
  if (others.length === 0 && !fallback && distance(value, asked) <= 4 * EPS * abs(asked)) return APPLIED;
  const used = [value, ...others].map((one) => formatScalar(one)).join(' and ');
  const sentence = `The method used the ${others.length > 0 ? 'shifts' : 'shift'} ${used}.`;
  return { effect: 'altered', explanation: fallback ? `${sentence} ${fallback}` : sentence };
}

function effectOfSplit({ sweep, row, deflate }: SplitChoice, interventions: Interventions): Effect {
  const test = interventions.testAt(sweep, row);
  if (test === undefined) return idle(`the active block does not hold rows ${row + 1} and ${row + 2} at that point`);
  if (test === 'overruled') return APPLIED;
  return idle(`the matrix ${deflate === 'force' ? 'splits' : 'does not split'} there anyway`);
}

/** A step is known only by its number, so a change before it that was made afterwards may have moved it. */
function effectOfPerturbation({ angle }: Perturbation, overtaken: boolean): Effect {
  if (angle === 0) return idle('the angle is zero');
  if (!overtaken) return APPLIED;
  return {
    effect: 'altered',
    explanation: 'An earlier part of the run was changed afterwards, so this may turn another rotation than was meant.',
  };
}

/** A report for each intervention, in their order. `run` is the finished run that followed them. */
export function reportInterventions(interventions: Interventions, run: Timeline): InterventionReport[] {
  const { list } = interventions;
  const moments = list.map((item) => momentOf(item, run));
  const lastInPlace = new Map(list.map((item, k) => [placeOf(item), k]));
  const effectOf = (item: Intervention, k: number): Effect => {
    if (moments[k] === NEVER)
      return idle(`the run ends before ${'frame' in item ? `step ${item.frame + 1}` : `sweep ${item.sweep}`}`);
    if ('frame' in item)
      return effectOfPerturbation(
        item,
        moments.some((moment, later) => later > k && moment < moments[k]),
      );
    if (lastInPlace.get(placeOf(item)) !== k) return idle('a later intervention replaces it');
    return 'shift' in item ? effectOfShift(item, run) : effectOfSplit(item, interventions);
  };
  return list.map((item, k) => ({ request: describeIntervention(item), ...effectOf(item, k) }));
}
