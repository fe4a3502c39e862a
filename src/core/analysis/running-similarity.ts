import {
  adjoint,
  difference,
  entry,
  frobeniusNorm,
  identity,
  type Matrix,
  product,
  tabulate,
  zeros,
} from '../numeric/matrix.ts';
import type { Step } from '../run/recording.ts';
import { evaluate, multiplyBy } from '../trace/evaluate.ts';
import type { Frame } from '../trace/frame.ts';

/** The larger matrix, with its leading block replaced. */
const overlaid = (larger: Matrix, block: Matrix): Matrix =>
  tabulate(larger.height, larger.width, (i, j) => entry(Math.max(i, j) < block.height ? block : larger, i, j));

/** A and the product P of the similarities so far. It must follow every step of a run, from the first. */
export class RunningSimilarity {
  private a = zeros(0);
  private p = zeros(0);
  private transformed = false;

  follow(step: Step): void {
    if (step.op === 'start' || step.op === 'setup') {
      const { expression, size } = step.frame();
      const drawn = evaluate(expression, size);
      // A set-up step before any similarity redefines A. A later one embeds it, and the error so far stays in.
      this.p = this.transformed ? overlaid(identity(size), this.p) : identity(size);
      this.a = this.transformed ? overlaid(product(product(this.p, drawn), adjoint(this.p)), this.a) : drawn;
      return;
    }
    const by = step.by();
    if (!by) return;
    this.p = multiplyBy(this.p, by);
    this.transformed = true;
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
