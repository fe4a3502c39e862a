import { InputError } from '../core/problems/input-error.ts';
import { describeProblem, type Problem } from '../core/problems/problem.ts';
import { KIND_NAMES } from './presentation.ts';
import { EXPERIMENTS } from './registry.ts';
import type { Experiment, ExperimentInfo } from './shared/experiment.ts';

export function experimentOf(id: string): Experiment {
  const experiment = EXPERIMENTS.find((one) => one.id === id);
  if (experiment) return experiment;
  throw new InputError(`There is no experiment "${id}". Choose one of ${EXPERIMENTS.map((one) => one.id).join(', ')}.`);
}

/** Refuses a problem that the experiment would pass over in silence. */
export function checkTaken({ id, takes }: ExperimentInfo, problem: Problem): void {
  if (takes === undefined) throw new InputError(`The experiment ${id} takes no problem of your own.`);
  if (problem.kind !== takes)
    throw new InputError(
      `The experiment ${id} takes a ${KIND_NAMES[takes]}, but this is a ${describeProblem(problem)}.`,
    );
}
