import type { Intervention, Options } from '../methods/options.ts';
import { InputError } from '../problems/input-error.ts';
import type { Problem } from '../problems/problem.ts';
import { BareDriver, type Supplies } from './bare-driver.ts';
import { perturb } from './perturbation.ts';

/** The same options, less the perturbations that the run would refuse. A link from another release may hold such. */
export function withoutRefusedPerturbations(problem: Problem, options: Options, supplies: Supplies): Options {
  if (!options.interventions?.some((item) => 'frame' in item)) return options;
  const driver = new BareDriver(problem, options, supplies);
  const { recorder, interventions } = driver;
  const refused = new Set<Intervention>();
  recorder.intervene((move, row, detail, index) => {
    for (const perturbation of interventions.perturbations.get(index) ?? []) {
      try {
        perturb(move, driver.moment(row, detail), perturbation);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused.add(perturbation);
      }
    }
  });
  const last = Math.max(...interventions.perturbations.keys());
  while (!driver.done && recorder.length <= last) driver.advance();
  const kept = interventions.list.filter((item) => !refused.has(item));
  const { interventions: _all, ...others } = options;
  return kept.length > 0 ? { ...others, interventions: kept } : others;
}
