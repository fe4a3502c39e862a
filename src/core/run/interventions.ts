import type { Intervention } from '../methods/options.ts';
import type { Scalar } from '../numeric/complex.ts';

type Perturbation = Extract<Intervention, { frame: number }>;

/** A run's interventions, by where they apply. Of two in the same place, the later holds; perturbations add up. */
export class Interventions {
  readonly shifts = new Map<number, Scalar>();
  readonly perturbations = new Map<number, Perturbation[]>();
  private readonly deflations = new Map<number, Map<number, boolean>>();

  constructor(list: Intervention[] = []) {
    for (const item of list) {
      if ('frame' in item) this.perturbations.set(item.frame, [...(this.perturbations.get(item.frame) ?? []), item]);
      else if ('shift' in item) this.shifts.set(item.sweep, item.shift);
      else
        this.deflations.set(
          item.sweep,
          (this.deflations.get(item.sweep) ?? new Map()).set(item.row, item.deflate === 'force'),
        );
    }
  }

  /** By row: whether to split there after this sweep, whatever the test says. */
  verdictsAfter(sweep: number): Map<number, boolean> | undefined {
    return this.deflations.get(sweep);
  }
}
