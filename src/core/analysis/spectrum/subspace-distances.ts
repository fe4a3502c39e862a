import { type Complex, distance, EPS, isFiniteComplex } from '../../numeric/complex.ts';
import { generateReflector, reflectRows } from '../../numeric/householder.ts';
import { solveLinear } from '../../numeric/linear-solve.ts';
import {
  adjoint,
  copy,
  entry,
  frobeniusNorm,
  identity,
  type Matrix,
  product,
  stackRows,
  submatrix,
  tabulate,
  transpose,
} from '../../numeric/matrix.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { singularValues } from '../../numeric/singular-values.ts';
import { triangularEigenvector } from '../../numeric/triangular.ts';
import { schurForm } from '../../run/decomposition.ts';
import type { Driver } from '../../run/driver.ts';
import { runForReplay } from '../../run/replay.ts';
import { evaluate, multiplyBy } from '../../trace/evaluate.ts';
import { type Frame, matricesOf } from '../../trace/frame.ts';
import { rankingOf } from './contraction.ts';
import { eigenvaluesInUserUnits } from './stalled-run.ts';
import { functionOf, haveFunctions, logGain, NO_FUNCTION, type Sweep } from './step-function.ts';

/**
 * Both sides of Theorem 4.1 in the QH paper, d(Sᵢ, T) ≤ C κ r̂ᵢ. Sᵢ is spanned by the first k columns of the product of
 * the similarities of i sweeps, and T by the eigenvectors whose eigenvalues end in the first k rows. For a pair,
 * the left rotations are the similarities of A B⁻¹.
 */
export interface SubspaceDistances {
  /** d(Sᵢ, T) for i = 0, 1, …, until the matrix splits below row k. */
  distances: number[];
  /** log₁₀ (C κ r̂ᵢ). */
  bounds: number[];
  /** C, the tangent of the angle from S₀ to T in the basis of the eigenvectors. */
  tangent: number;
  /** κ, the condition number of the matrix of unit eigenvectors. */
  condition: number;
}

/** Beyond this condition number, rounding errors would decide where T lies. */
const MAX_CONDITION = 1e10;
/** Beyond this, the theorem's assumption that S₀ has a part in every direction of T holds only by rounding errors. */
const MAX_TANGENT = 1e13;
/** Dividing by a B with a larger condition number would blur T. */
const MAX_CONDITION_OF_B = 1e6;
const MAX_SWEEPS = 400;

const upTo = (last: number, first = 0) => ({ first, last });
const norm = (a: Matrix): number => singularValues(a)[0];
const columnsOf = (a: Matrix, columns: number[]): Matrix =>
  tabulate(a.height, columns.length, (i, j) => entry(a, i, columns[j]));

/** The leading block of A, or that of A B⁻¹ unless B is nearly singular there. */
function iteratedMatrix(frame: Frame, size: number): Matrix | undefined {
  const [a, b] = matricesOf(frame).map((node) => submatrix(evaluate(node, frame.size), upTo(size - 1), upTo(size - 1)));
  if (!b) return a;
  const sigma = singularValues(b);
  const quotient = sigma[0] < MAX_CONDITION_OF_B * sigma[size - 1] && solveLinear(adjoint(b), adjoint(a));
  return quotient ? adjoint(quotient) : undefined;
}

/** Unit eigenvectors as columns, in the order of these approximate eigenvalues. */
function eigenvectorsFor(a: Matrix, eigenvalues: Complex[]): Matrix | undefined {
  const schur = schurForm(a);
  if (!schur) return undefined;
  const guards = { leastPivot: EPS * frobeniusNorm(a) };
  const free = new Set(eigenvalues.keys());
  const vectors = eigenvalues.map((value) => {
    const gap = (k: number): number => distance(entry(schur.t, k, k), value);
    const nearest = [...free].reduce((best, k) => (gap(k) < gap(best) ? k : best));
    free.delete(nearest);
    return triangularEigenvector(schur.t, nearest, guards);
  });
  return product(schur.p, transpose(stackRows(vectors)));
}

/** Orthonormal rows that annihilate the columns of `basis`. */
function complementOf(basis: Matrix): Matrix {
  const { height, width } = basis;
  const [reduced, unitary] = [copy(basis), identity(height)];
  const reflector = new Float64Array(2 * height);
  for (let k = 0; k < width; k++) {
    if (!generateReflector(reflector, reduced, k, k)) continue;
    reflectRows(reduced, reflector, k, k + 1);
    reflectRows(unitary, reflector, k, 0);
  }
  return submatrix(unitary, upTo(height - 1, width), upTo(height - 1));
}

/** ‖X‖, where the first k columns of V⁻¹ span the same subspace as I above X. */
function tangentOf(vectors: Matrix, k: number): number {
  const start = solveLinear(vectors, submatrix(identity(vectors.height), upTo(vectors.height - 1), upTo(k - 1)));
  if (!start) return Number.POSITIVE_INFINITY;
  const [upper, lower] = [upTo(k - 1), upTo(start.height - 1, k)].map((rows) => submatrix(start, rows, upTo(k - 1)));
  const slope = solveLinear(adjoint(upper), adjoint(lower));
  return slope?.data.every(Number.isFinite) ? norm(slope) : Number.POSITIVE_INFINITY;
}

/** Where the matrix never splits at the position, its sweeps decide which eigenvalues are bound for the rows above. */
function inFinalOrder(eigenvalues: Complex[], sweeps: Sweep[], position: number): Complex[] {
  const block = sweeps.findLast(({ block }) => block.first <= position && position < block.last)?.block;
  if (!block) return eigenvalues;
  const ranked = rankingOf(eigenvalues, block, functionOf(sweeps, position)).map(({ value }) => value);
  return eigenvalues.toSpliced(block.first, ranked.length, ...ranked);
}

/** log₁₀ r̂ᵢ for i = 0, 1, … Eigenvalues that have split off have no part left in the angle, and so do not count. */
function contractionsTowards(eigenvalues: Complex[], sweeps: Sweep[], position: number): number[] {
  const gains = eigenvalues.map(() => 0);
  const found = [0];
  for (const sweep of sweeps) {
    const { first, last } = sweep.block;
    const p = functionOf([sweep], position);
    for (let row = first; row <= last; row++) gains[row] += logGain(eigenvalues[row], p);
    const [above, below] = [gains.slice(first, position + 1), gains.slice(position + 1, last + 1)];
    found.push(
      first <= position && position < last ? Math.max(...below) - Math.min(...above) : found[found.length - 1],
    );
  }
  return found;
}

/** Runs a fresh driver, and follows the first `position` + 1 columns. A string says why the theorem cannot be shown. */
export function subspaceDistances(driver: Driver, position: number): SubspaceDistances | string {
  const replay = runForReplay(driver);
  const { exponent } = driver.state;
  // The set-up leaves infinite eigenvalues in the last rows.
  const found = eigenvaluesInUserUnits(driver)?.filter(isFiniteComplex);
  const size = found?.length ?? driver.state.size;
  const split = replay.deflations.find(({ row }) => row === position);
  const sweeps = replay.sweeps.slice(0, split?.sweep);
  if (position >= size - 1 || sweeps.length === 0) return 'no sweep acts on this row';
  if (!found) return 'it needs all the eigenvalues, and the run did not find them';
  if (!haveFunctions(sweeps)) return NO_FUNCTION;

  const eigenvalues = split ? found : inFinalOrder(found, sweeps, position);
  const start = replay.frame(sweeps[0].frames.first - 1);
  const a = iteratedMatrix(start, size);
  if (!a) return 'it needs the matrix A B⁻¹, and B is nearly singular';
  const held = eigenvalues.map((value) => ldexpComplex(value, -exponent));
  const vectors = eigenvectorsFor(a, held);
  const sigma = vectors ? singularValues(vectors) : [];
  const condition = sigma[0] / sigma[size - 1];
  if (!vectors || !(condition < MAX_CONDITION))
    return 'it needs independent eigenvectors, and these are nearly dependent';

  const k = position + 1;
  const tangent = tangentOf(vectors, k);
  if (!(tangent < MAX_TANGENT))
    return 'to rounding error, the first columns lack one of the eigenvectors that they tend to';
  const complement = complementOf(columnsOf(vectors, [...eigenvalues.keys()].slice(0, k)));
  let similarity = identity(start.size);
  const distanceNow = (): number => norm(product(complement, submatrix(similarity, upTo(size - 1), upTo(position))));
  const followed = sweeps.slice(0, MAX_SWEEPS);
  const distances = [distanceNow()];
  replay.visit(followed[0].frames.first, followed[followed.length - 1].frames.last, (step) => {
    const { left } = step.factors();
    if (left) similarity = multiplyBy(similarity, left);
    if (step.index === followed[step.sweep - 1].frames.last) distances.push(distanceNow());
    return false;
  });
  const bounds = contractionsTowards(eigenvalues, followed, position).map(
    (contraction) => Math.log10(tangent * condition) + contraction,
  );
  return { distances, bounds, tangent, condition };
}
