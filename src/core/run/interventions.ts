import type { Intervention } from '../methods/options.ts';
import type { Scalar } from '../numeric/complex.ts';
import type { Perturbation } from './perturbation.ts';

export type ShiftChoice = Extract<Intervention, { shift: Scalar }>;
export type SplitChoice = Extract<Intervention, { row: number }>;

/** A run's interventions, by where they apply. Of two in the same place, the later holds; perturbations add up. */
export class Interventions {
  readonly shifts = new Map<number, Scalar>();
  readonly perturbations = new Map<number, Perturbation[]>();
  private readonly deflations = new Map<number, Map<number, boolean>>();
  readonly list: Intervention[];
  private readonly tests = new Map<string, 'overruled' | 'confirmed'>();

  constructor(list: Intervention[] = []) {
    this.list = list;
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

  /** Whether to split after this row, given what the deflation test found. */
  decideSplit(sweep: number, row: number, negligible: boolean): boolean {
    const verdict = this.deflations.get(sweep)?.get(row);
    if (verdict === undefined) return negligible;
    // A row is tested again when the block shrinks, and one disagreement is enough to change the run.
    if (this.testAt(sweep, row) !== 'overruled')
      this.tests.set(`${sweep} ${row}`, verdict === negligible ? 'confirmed' : 'overruled');
    return verdict;
  }

  /** What an intervention did to the deflation test there; undefined if the run has not tested that row. */
  testAt(sweep: number, row: number): 'overruled' | 'confirmed' | undefined {
    return this.tests.get(`${sweep} ${row}`);
  }
}
