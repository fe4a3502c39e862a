import { adjoint, difference, frobeniusNorm, identity, type Matrix, product } from '../numeric/matrix.ts';
import { Accumulated } from '../run/accumulated.ts';
import type { Step } from '../run/replay.ts';
import { evaluate } from '../trace/evaluate.ts';
import { type Frame, matricesOf } from '../trace/frame.ts';

const evaluated = (frame: Frame): Matrix[] => matricesOf(frame).map((node) => evaluate(node, frame.size));

/**
 * How far a run has drifted from Qᴴ M Z, for each of its matrices M. For one matrix Q and Z are the same. It must follow
 * every step of a run, from the first.
 */
export class Drift extends Accumulated {
  follow(step: Step): void {
    if (step.op === 'start' || step.op === 'setup') {
      this.setUp(...evaluated(step.frame()));
      return;
    }
    const { left, right } = step.factors();
    this.transform(left, right);
  }

  /** The largest ‖picture − Qᴴ M Z‖ / ‖M‖, in the Frobenius norm. */
  distanceOf(frame: Frame): number {
    const pictures = evaluated(frame);
    const distances = this.matrices.map((m, k) => {
      const expected = product(adjoint(this.left), product(m, this.right));
      return frobeniusNorm(difference(pictures[k], expected)) / (frobeniusNorm(m) || 1);
    });
    return Math.max(...distances);
  }

  /** The larger of ‖Qᴴ Q − I‖ and ‖Zᴴ Z − I‖, in the Frobenius norm. */
  get lossOfUnitarity(): number {
    const lossOf = (p: Matrix): number => frobeniusNorm(difference(product(adjoint(p), p), identity(p.height)));
    return Math.max(...Array.from(new Set([this.left, this.right]), lossOf));
  }
}
