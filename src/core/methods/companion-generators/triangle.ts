import { add, type Complex, complexAt, conjugate, divide, multiply, subtract } from '../../numeric/complex.ts';
import type { Factors, Generators } from './state.ts';

/** R when all t are one: beyond the superdiagonal, entry (i, j) is the sum over k of left(i)ₖ right(j)ₖ. */
export interface Triangle {
  diagonal(i: number): Complex;
  superdiagonal(i: number): Complex;
  left(i: number): Complex[];
  right(j: number): Complex[];
}

/** The columns of R are those from before the step, since V and w are updated after it. */
export const triangleOf = ({ d, g, zeta, u1, u2 }: Factors & Generators, { w, v1, v2 }: Generators): Triangle => ({
  diagonal: (i) => complexAt(d, i),
  superdiagonal: (i) => complexAt(g, i),
  left: (i) => [complexAt(zeta, i), complexAt(u1, i), complexAt(u2, i)],
  right: (j) => [complexAt(w, j), conjugate(complexAt(v1, j)), conjugate(complexAt(v2, j))],
});

/** Rᴴ with its rows and columns in reverse order, which is again such a triangle. */
export const reversedAdjoint = (r: Triangle, size: number): Triangle => ({
  diagonal: (i) => conjugate(r.diagonal(size - 1 - i)),
  superdiagonal: (i) => conjugate(r.superdiagonal(size - 2 - i)),
  left: (i) => r.right(size - 1 - i).map(conjugate),
  right: (j) => r.left(size - 1 - j).map(conjugate),
});

export const dot = (x: Complex[], y: Complex[]): Complex =>
  x.reduce<Complex>((sum, part, k) => add(sum, multiply(part, y[k])), [0, 0]);

/** Goes up the rows. `visit` gets the product of row i, less its diagonal entry, with x, and may then still set xᵢ. */
function eachRow(r: Triangle, x: Complex[], visit: (i: number, rest: Complex) => void): void {
  let sums = r.left(0).map((): Complex => [0, 0]);
  visit(x.length - 1, [0, 0]);
  for (let i = x.length - 2; i >= 0; i--) {
    visit(i, add(multiply(r.superdiagonal(i), x[i + 1]), dot(r.left(i), sums)));
    sums = r.right(i + 1).map((part, k) => add(sums[k], multiply(part, x[i + 1])));
  }
}

export function triangleTimes(r: Triangle, x: Complex[]): Complex[] {
  const product = x.slice();
  eachRow(r, x, (i, rest) => {
    product[i] = add(multiply(r.diagonal(i), x[i]), rest);
  });
  return product;
}

export function solveTriangle(r: Triangle, rightSide: Complex[]): Complex[] {
  const x = rightSide.slice();
  eachRow(r, x, (i, rest) => {
    x[i] = divide(subtract(x[i], rest), r.diagonal(i));
  });
  return x;
}
