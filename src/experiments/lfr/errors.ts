import { cheapestAssignment } from '../../core/numeric/assignment.ts';
import { abs, type Complex, distance, subtract } from '../../core/numeric/complex.ts';
import { adjoint, difference, entry, type Matrix, product, tabulate, toRows } from '../../core/numeric/matrix.ts';
import { refineRoots } from '../../core/numeric/refine-roots.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { listOf } from '../../core/problems/gallery/example.ts';
import { orderOf, type Problem } from '../../core/problems/problem.ts';
import { solve } from '../../core/results/api.ts';
import { decompose } from '../../core/run/decomposition.ts';
import { Driver } from '../../core/run/driver.ts';
import type { Result } from '../../core/run/result.ts';
import { mean } from '../shared/measures.ts';

/** The errors are relative to `norm`, which is ‖A‖∞. They are infinite if the run did not converge. */
export interface Errors {
  norm: number;
  /** The paper's (6.14): from Pᴴ A P to the product of the final factors. */
  backward: number;
  /** From the lower triangle of Pᴴ A P to the diagonal of eigenvalues. */
  schur: number;
  eigenvalues: Complex[];
}

export const infinityNorm = (a: Matrix): number =>
  Math.max(...listOf(a.height, (i) => listOf(a.width, (j) => abs(entry(a, i, j))).reduce((x, y) => x + y)));

/** A, formed from the input alone, so that the errors include those of the set-up. */
function inputMatrix(problem: Problem): Matrix {
  const a = denseMatrix(problem);
  const last = a.height - 1;
  // The method keeps a scalar polynomial's coefficients in the last column.
  return problem.kind === 'polynomial' ? tabulate(a.height, a.height, (i, j) => entry(a, last - j, last - i)) : a;
}

/** Runs LFR without balancing, as the paper does. */
export function errorsOf(problem: Problem, z: 'explicit' | 'implicit' = 'explicit'): Errors {
  const driver = new Driver(problem, { method: 'lfr', balance: false, z });
  const run = decompose(driver);
  const { status, eigenvalues } = driver.finish();
  const size = orderOf(problem);
  const leading = (m: Matrix): Matrix => tabulate(size, size, (i, j) => entry(m, i, j));
  // Entries near the ends of the range of doubles are rescaled all the same.
  const a = driver.state.exponent === 0 ? inputMatrix(problem) : leading(run.a);
  const norm = infinityNorm(a);
  if (status !== 'converged') {
    return { norm, backward: Number.POSITIVE_INFINITY, schur: Number.POSITIVE_INFINITY, eigenvalues };
  }
  const p = leading(run.p);
  const similar = product(adjoint(p), product(a, p));
  const lower = tabulate(size, size, (i, j) =>
    i < j ? 0 : subtract(entry(similar, i, j), (i === j && run.eigenvalues.get(i)) || [0, 0]),
  );
  const relative = (residual: Matrix): number => infinityNorm(residual) / (norm || 1);
  return { norm, backward: relative(difference(similar, leading(run.t))), schur: relative(lower), eigenvalues };
}

export const convergedValues = ({ status, eigenvalues }: Result): Complex[] | undefined =>
  status === 'converged' ? eigenvalues : undefined;

/** Owes nothing to LFR: Aberth's iteration in double-double for a polynomial, and otherwise balanced dense QR. */
export const referenceFor = (problem: Problem): Complex[] | undefined =>
  problem.kind === 'polynomial'
    ? refineRoots(problem.coefficients, [])?.roots
    : convergedValues(solve({ kind: 'matrix', rows: toRows(denseMatrix(problem)) }, { method: 'hessenberg-qr' }));

/** The mean relative error, with the lists matched one to one. The error at a zero eigenvalue is absolute. */
export function forwardError(found: Complex[], reference: Complex[] | undefined): number {
  if (found.length !== reference?.length) return Number.POSITIVE_INFINITY;
  const partners = cheapestAssignment(found.length, found.length, (i, j) => distance(found[i], reference[j]));
  return mean(partners.map((j, i) => distance(found[i], reference[j]) / (abs(reference[j]) || 1)));
}
