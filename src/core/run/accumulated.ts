import { adjoint, entry, identity, type Matrix, product, tabulate, zeros } from '../numeric/matrix.ts';
import { multiplyBy } from '../trace/evaluate.ts';
import type { Expression } from '../trace/expression.ts';

/** The larger matrix, with its leading block replaced. */
const overlaid = (larger: Matrix, block: Matrix): Matrix =>
  tabulate(larger.height, larger.width, (i, j) => entry(Math.max(i, j) < block.height ? block : larger, i, j));

/** A, and the product P of the similarities so far: the current matrix should be Pᴴ A P. */
export class Accumulated {
  a = zeros(0);
  p = zeros(0);
  private transformed = false;

  /** A set-up step before any similarity redefines A. A later one embeds it, and the error so far stays in. */
  setUp(drawn: Matrix): void {
    this.p = this.transformed ? overlaid(identity(drawn.height), this.p) : identity(drawn.height);
    this.a = this.transformed ? overlaid(product(product(this.p, drawn), adjoint(this.p)), this.a) : drawn;
  }

  transform(by: Expression): void {
    this.p = multiplyBy(this.p, by);
    this.transformed = true;
  }
}
