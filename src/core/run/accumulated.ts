import { adjoint, entry, identity, type Matrix, product, tabulate, zeros } from '../numeric/matrix.ts';
import { multiplyBy } from '../trace/evaluate.ts';
import type { Expression } from '../trace/expression.ts';

/** The larger matrix, with its leading block replaced. */
const overlaid = (larger: Matrix, block: Matrix): Matrix =>
  tabulate(larger.height, larger.width, (i, j) => entry(Math.max(i, j) < block.height ? block : larger, i, j));

/** The matrices after the set-up, and the products of the factors so far: each current matrix should be leftᴴ M right. */
export class Accumulated {
  /** A, or the A and B of a pencil. */
  matrices = [zeros(0)];
  left = zeros(0);
  /** For one matrix it is the same object as `left`. */
  right = this.left;
  private transformed = false;

  get a(): Matrix {
    return this.matrices[0];
  }

  get p(): Matrix {
    return this.right;
  }

  /** A set-up step before any transformation redefines the matrices. A later one embeds them, and the error so far stays in. */
  setUp(...drawn: Matrix[]): void {
    const unit = (): Matrix => identity(drawn[0].height);
    const grown = (factor: Matrix): Matrix => (this.transformed ? overlaid(unit(), factor) : unit());
    this.left = grown(this.left);
    this.right = drawn.length === 1 ? this.left : grown(this.right);
    this.matrices = this.transformed
      ? drawn.map((m, k) => overlaid(product(product(this.left, m), adjoint(this.right)), this.matrices[k]))
      : drawn;
  }

  /** A missing factor is I. One matrix takes only similarities, so there `left` stands for both. */
  transform(left?: Expression, right?: Expression): void {
    if (left) this.left = multiplyBy(this.left, left);
    if (this.matrices.length === 1) this.right = this.left;
    else if (right) this.right = multiplyBy(this.right, right);
    this.transformed ||= Boolean(left ?? right);
  }
}
