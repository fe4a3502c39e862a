import {
  abs,
  add,
  type Complex,
  divide,
  isZero,
  multiply,
  type Scalar,
  subtract,
  toComplex,
} from '../numeric/complex.ts';
import { entry, type Matrix, tabulate } from '../numeric/matrix.ts';
import type { CompanionForm } from '../problems/companion-form.ts';
import { denseMatrix } from '../problems/dense.ts';
import { type Problem, withoutLeadingZeros } from '../problems/problem.ts';

/** (λⁿ⁻¹, …, λ, 1), built from its large end so that it cannot overflow. */
function powers(root: Complex, degree: number): Complex[] {
  const large = abs(root) > 1;
  const entries: Complex[] = [[1, 0]];
  for (let i = 1; i < degree; i++) entries.push((large ? divide : multiply)(entries[i - 1], root));
  return large ? entries : entries.reverse();
}

/** The coefficients of p(z) / (z − λ), from both ends towards the largest term of p(λ), which is the stable way. */
function quotient(root: Complex, p: Complex[]): Complex[] {
  const degree = p.length - 1;
  const terms = p.map((a, k) => Math.log2(abs(a)) - k * Math.log2(abs(root)));
  const peak = isZero(root) ? degree : Math.max(1, terms.indexOf(Math.max(...terms)));
  const entries = p.slice(0, degree);
  for (let k = 1; k < peak; k++) entries[k] = add(multiply(entries[k - 1], root), p[k]);
  for (let k = degree - 1; k >= peak; k--) entries[k] = divide(subtract(entries[k + 1] ?? [0, 0], p[k + 1]), root);
  return entries;
}

/** An eigenvector of the companion matrix, of any length. Without a form, the coefficients are in the first row. */
export function companionVector(coefficients: Scalar[], root: Complex, form?: CompanionForm): Float64Array {
  const p = withoutLeadingZeros(coefficients).map(toComplex);
  const entries = form?.transposed ? quotient(root, p) : powers(root, p.length - 1);
  return Float64Array.from((form?.reversed ? entries.reverse() : entries).flat());
}

/** The matrix that was recognized as this polynomial's companion matrix. */
export function companionMatrix(polynomial: Problem, { transposed, reversed }: CompanionForm): Matrix {
  const a = denseMatrix(polynomial);
  const place = (k: number): number => (reversed ? a.height - 1 - k : k);
  return tabulate(a.height, a.width, (i, j) =>
    transposed ? entry(a, place(j), place(i)) : entry(a, place(i), place(j)),
  );
}
