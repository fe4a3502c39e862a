import type { Options } from '../../core/methods/options.ts';
import { generateReflector, reflectColumns, reflectRows } from '../../core/numeric/householder.ts';
import { entry, tabulate } from '../../core/numeric/matrix.ts';
import { seededRandom } from '../../core/numeric/random.ts';
import { matrixOf } from '../../core/problems/gallery/example.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { solve } from '../../core/results/api.ts';
import type { Result } from '../../core/run/result.ts';

export const PAPER = 'Vandebril, Van Barel and Mastronardi, 2003';

/** A figure from a run that stopped early would mean nothing, so that ends the experiment. */
export function solveFully(problem: Problem, options: Options): Result {
  const result = solve(problem, options);
  if (result.status !== 'converged') throw new Error(`${result.method} did not converge. ${result.message}`);
  return result;
}

/** The eigenvalues of a symmetric matrix, largest first. */
export const descending = ({ eigenvalues }: Result): number[] => eigenvalues.map(([re]) => re).sort((a, b) => b - a);

export const largestError = (result: Result, reference: number[]): number =>
  Math.max(...descending(result).map((value, k) => Math.abs(value - reference[k])));

/** Q Λ Qᵀ for a random orthogonal Q. */
export function withEigenvalues(values: number[], seed: number): Problem {
  const size = values.length;
  const a = tabulate(size, size, (i, j) => (i === j ? values[i] : 0));
  const directions = tabulate(size, size, seededRandom(seed).normal);
  const reflector = new Float64Array(2 * size);
  for (let k = size - 2; k >= 0; k--) {
    if (!generateReflector(reflector, directions, k, k)) continue;
    reflectRows(a, reflector, k, 0);
    reflectColumns(a, reflector, k);
  }
  return matrixOf(size, (i, j) => entry(a, Math.max(i, j), Math.min(i, j))[0]);
}
