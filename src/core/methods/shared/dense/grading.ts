import { entry, type Matrix, setEntry } from '../../../numeric/matrix.ts';
import { newtonEdges } from '../../../numeric/newton-polygon.ts';
import { ldexpComplex, spreadOf } from '../../../numeric/scaling.ts';
import type { ProblemOf } from '../../../problems/problem.ts';
import { coefficientSizes } from '../companion/root-scaling.ts';
import { columnNorm, rowNorm } from './balance.ts';

/** Scale factors within 2^MILD_SPREAD of each other gain about a digit at most. */
export const MILD_SPREAD = 4;

/** An eigenvalue that is this much smaller than the norm loses half its digits to a test against the norm. */
const STEEP = 1e-8;

/** A small row makes an eigenvalue small, and a small column that crosses it makes it smaller by that factor again. */
export function hasSteepRows(a: Matrix): boolean {
  const norms = Array.from({ length: a.height }, (_, i) => rowNorm(a, i));
  const largest = Math.max(...norms);
  return norms.some((norm, i) => norm > 0 && (norm / largest) * Math.min(1, columnNorm(a, i) / largest || 1) < STEEP);
}

/** Whether a balanced matrix has small eigenvalues that only a local deflation test can spare. */
export const isGraded = (a: Matrix, balancing: Int32Array): boolean =>
  spreadOf(balancing) > MILD_SPREAD || hasSteepRows(a);

/*
 * Balancing goes by norms, which one huge root dominates: the block that holds the other roots is left badly scaled.
 * Grading gives each row of the companion matrix the size of one root instead, the largest first.
 */

/** log₂ of the modulus of each root, roughly, from the Newton polygon. A zero root counts as the smallest of the others. */
export function rootSizesOf(polynomial: ProblemOf<'polynomial'>): number[] {
  const sizes = coefficientSizes(polynomial);
  const slopes = newtonEdges(sizes).flatMap(({ slope, length }) => Array<number>(length).fill(slope));
  return sizes.slice(1).map((_, row) => slopes[row] ?? slopes.at(-1) ?? 0);
}

/** Roots within a factor 2^ALIKE of each other are served well by balancing. */
const ALIKE = 10;

export function needsGrading(polynomial: ProblemOf<'polynomial'>): boolean {
  const sizes = rootSizesOf(polynomial);
  return sizes[0] - sizes[sizes.length - 1] > ALIKE;
}

/** A ← S⁻¹ A S for a companion matrix A, so that row i has the size 2^rootSizes[i]. S gets these `exponents`. */
export function grade(a: Matrix, rootSizes: number[], exponents: Int32Array): void {
  let sum = 0;
  for (let i = 1; i < a.height; i++) {
    sum += rootSizes[i];
    exponents[i] = -Math.round(sum);
    setEntry(a, 0, i, ldexpComplex(entry(a, 0, i), exponents[i]));
    setEntry(a, i, i - 1, ldexpComplex(entry(a, i, i - 1), exponents[i - 1] - exponents[i]));
  }
}
