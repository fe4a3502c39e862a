import { adjoint, difference, frobeniusNorm, identity, product } from '../numeric/matrix.ts';
import { Accumulated } from '../run/accumulated.ts';
import type { Step } from '../run/replay.ts';
import { evaluate } from '../trace/evaluate.ts';
import type { Frame } from '../trace/frame.ts';

/** How far a run has drifted from its similarities. It must follow every step of a run, from the first. */
export class RunningSimilarity extends Accumulated {
  follow(step: Step): void {
    if (step.op === 'start' || step.op === 'setup') {
      const { expression, size } = step.frame();
      this.setUp(evaluate(expression, size));
      return;
    }
    const by = step.factors().left;
    if (by) this.transform(by);
  }

  /** ‖picture − Pᴴ A P‖ / ‖A‖, in the Frobenius norm. */
  distanceOf({ expression, size }: Frame): number {
    const expected = product(adjoint(this.p), product(this.a, this.p));
    return frobeniusNorm(difference(evaluate(expression, size), expected)) / (frobeniusNorm(this.a) || 1);
  }

  /** ‖Pᴴ P − I‖, in the Frobenius norm. */
  get lossOfUnitarity(): number {
    return frobeniusNorm(difference(product(adjoint(this.p), this.p), identity(this.p.height)));
  }
}
