import { add, type Complex, complexAt, conjugate, divide, multiply, negate, subtract } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { cosine, SLOT, sine } from '../../rotations/rotations.ts';
import { type LfrState, sideBase } from './state.ts';

// A = C⁻¹ (Q D) B, where C and B are the triangles in the last n rows of Lᴴ and R. Each is a product of k triangles, one
// for each chain, so a few entries near the diagonal cost O(k). Vectors here begin at row `top`.

function multiplyByB(state: LfrState, top: number, x: Complex[]): void {
  for (let chain = 0; chain < state.rank; chain++) {
    let carried: Complex = [0, 0];
    for (let t = x.length - 1; t >= 0; t--) {
      const slot = sideBase(state, chain) + top + t;
      const [c, s, old] = [cosine(state.r, slot), sine(state.r, slot), x[t]];
      x[t] = add(multiply(s, old), multiply(conjugate(c), carried));
      carried = subtract(multiply(c, old), multiply(conjugate(s), carried));
    }
  }
}

function solveWithC(state: LfrState, top: number, x: Complex[]): void {
  for (let chain = state.rank - 1; chain >= 0; chain--) {
    let carried: Complex = [0, 0];
    for (let t = x.length - 1; t >= 0; t--) {
      const slot = sideBase(state, chain) + top + t;
      const [c, s] = [cosine(state.l, slot), sine(state.l, slot)];
      x[t] = divide(subtract(multiply(c, carried), x[t]), s);
      carried = add(multiply(conjugate(c), x[t]), multiply(conjugate(s), carried));
    }
  }
}

/** Rows `row` and `row + 1` of a column of A, which must be the block's first column or one of its last two. */
export function columnPart(state: LfrState, block: Range, row: number, column: number): Complex[] {
  const top = Math.max(block.first, row - 1);
  const x = Array.from({ length: row + 2 - top }, (_, t): Complex => [Number(top + t === column), 0]);
  multiplyByB(state, top, x);
  for (let t = 0; t < x.length; t++) x[t] = multiply(complexAt(state.phases, top + t), x[t]);
  for (let t = x.length - 2; t >= 0; t--) {
    const [c, s] = [cosine(state.q, top + t), sine(state.q, top + t)];
    [x[t], x[t + 1]] = [
      subtract(multiply(c, x[t]), multiply(conjugate(s), x[t + 1])),
      add(multiply(s, x[t]), multiply(conjugate(c), x[t + 1])),
    ];
  }
  const part = x.slice(-2);
  solveWithC(state, row, part);
  return part;
}

/** A diagonal entry of C⁻¹ D B. Read from the sines, it is far more accurate than that of the product multiplied out. */
export function eigenvalue(state: LfrState, row: number): Complex {
  let value = complexAt(state.phases, row);
  for (let chain = 0; chain < state.rank; chain++) {
    const slot = sideBase(state, chain) + row;
    value = divide(multiply(value, sine(state.r, slot)), negate(sine(state.l, slot)));
  }
  return value;
}

/** Whether a diagonal entry of C⁻¹ B is negligible. */
export function isSingular(state: LfrState, { first, last }: Range, tolerance: number): boolean {
  const { l, r, rank, size } = state;
  for (let row = first; row <= last; row++) {
    let square = 1;
    for (let at = SLOT * row + 2; at < SLOT * size * rank; at += SLOT * size) {
      square *= (r[at] * r[at] + r[at + 1] * r[at + 1]) / (l[at] * l[at] + l[at + 1] * l[at + 1]);
    }
    if (square <= tolerance * tolerance) return true;
  }
  return false;
}
