import { isPencilState } from '../methods/pencil/state.ts';
import { type Complex, EPS } from '../numeric/complex.ts';
import { formatReal } from '../numeric/format.ts';
import { identity, type Matrix, productWithTranspose, rowOf, stackRows, toRows, zeros } from '../numeric/matrix.ts';
import { spreadOf } from '../numeric/scaling.ts';
import { denseMatrix } from '../problems/dense.ts';
import { coefficientsOf } from '../problems/pencil.ts';
import { orderOf, type Problem } from '../problems/problem.ts';
import { hiddenTriangleOf } from '../problems/triangle.ts';
import { decompose, keptDecomposition } from '../run/decomposition.ts';
import { Driver } from '../run/driver.ts';
import { resultRows, solvedRows } from '../run/findings.ts';
import { type Result, withRemark } from '../run/result.ts';
import { multiplyBy } from '../trace/evaluate.ts';
import { companionMatrix, companionVector } from './companion-vectors.ts';
import { type CheckedVectors, repairMatrixVectors } from './matrix-vectors.ts';
import { pencilVectors } from './pencil-vectors.ts';
import { repairPolynomialVectors, stackedPowers } from './polynomial-vectors.ts';
import { schurVectors } from './schur-vectors.ts';
import { triangleVectors } from './triangle-vectors.ts';
import { unitVector } from './unit-vector.ts';

/** A larger residual is worth a remark. */
const NOTABLE_RESIDUAL = 1e-10;
/** With a larger residual the run has not converged. */
const MAX_RESIDUAL = 1e-5;
/** Balancing that spans more powers of two than this shows that the matrix is graded. */
const MILD_BALANCING = 4;

/** The method's own vectors of the reduced matrix, carried back through the similarities of the set-up. */
function byInverseIteration(fresh: Driver, eigenvalues: Complex[]): Matrix | undefined {
  if (!fresh.method.results?.eigenvectors) return undefined;
  let p: Matrix | undefined;
  fresh.recorder.watch((move, row, detail) => {
    if (move.by) p = multiplyBy(p ?? identity(fresh.state.size), move.by(fresh.moment(row, detail)));
  });
  while (fresh.progress.phase !== 'test') fresh.advance();
  const vectors = fresh.method.results.eigenvectors(fresh.state, eigenvalues);
  return p ? productWithTranspose(vectors, p) : vectors;
}

/** Has a run that has not started keep its factors, if its eigenvectors will come from them. That spares a second run. */
export function prepareForVectors({ problem, options, method, state }: Driver): void {
  if (options.vectors && options.count === undefined && problem.kind !== 'polynomial')
    method.results?.factors?.keep(state);
}

/** The unit vectors that the run itself leads to, not yet checked. Undefined if it leads to none. */
function vectorsOfRun(finished: Driver, eigenvalues: Complex[]): Float64Array[] | undefined {
  const { problem, options, state } = finished;
  if (problem.kind === 'polynomial')
    return eigenvalues.map((root) => unitVector(companionVector(problem.coefficients, root, finished.companion)));

  const triangle = finished.reason && hiddenTriangleOf(problem);
  if (triangle) return triangleVectors(triangle, eigenvalues);

  const [rows, solved] = [resultRows(finished), solvedRows(finished)];
  let [run, decomposition] = [finished, keptDecomposition(finished)];
  if (!decomposition) {
    // A Schur form needs the whole run, of which a run with `count` is the beginning.
    run = new Driver(problem, { ...options, count: undefined }, false, finished.choice);
    const own = byInverseIteration(
      run,
      rows.map((row) => solved.get(row) as Complex),
    );
    if (own) return rows.map((_, k) => unitVector(rowOf(own, k), state.balancing));
    decomposition = decompose(run);
  }
  if (run.progress.outcome?.status !== 'converged') return undefined;
  if (isPencilState(state)) {
    const { columnExponents: columns } = state;
    // Each block of a companion pencil's vector is a multiple of the polynomial's.
    const balancing = Int32Array.from({ length: state.size }, (_, i) => columns[i % columns.length]);
    const scaled = pencilVectors(decomposition, eigenvalues, state.exponent);
    return eigenvalues.map((_, k) => unitVector(rowOf(scaled, k), balancing));
  }
  const vectors = schurVectors(
    decomposition,
    state.balancing !== undefined && spreadOf(state.balancing) > MILD_BALANCING,
  );
  return rows.map((row, k) => {
    const vector = rowOf(vectors, row).subarray(0, 2 * state.size);
    const nullVector = finished.method.results?.nullVector?.(state, vector);
    return nullVector
      ? unitVector(stackedPowers(nullVector, eigenvalues[k], state.size))
      : unitVector(vector, state.balancing);
  });
}

/** Measures each vector in the problem, and repairs those whose residual exceeds the tolerance. */
function repair(problem: Problem, eigenvalues: Complex[], vectors: Matrix, tolerance: number): CheckedVectors {
  return problem.kind === 'pencil' || problem.kind === 'polynomial' || problem.kind === 'matrix-polynomial'
    ? repairPolynomialVectors(coefficientsOf(problem), eigenvalues, vectors, tolerance, problem.kind === 'pencil')
    : repairMatrixVectors(denseMatrix(problem), eigenvalues, vectors, tolerance);
}

/** The eigenvectors for these eigenvalues of a finished run, checked against its input. */
export function checkedVectors(driver: Driver, eigenvalues: Complex[]): CheckedVectors {
  const { problem, companion, options } = driver;
  const order = orderOf(problem);
  if (eigenvalues.length === 0) return { vectors: zeros(0, order), residuals: [] };
  const found = vectorsOfRun(driver, eigenvalues);
  const vectors = found ? stackRows(found) : zeros(eigenvalues.length, order);
  if (!found) vectors.data.fill(Number.NaN);
  // A repair ignores the other vectors, so it would spoil their orthogonality for an accuracy that was not asked for.
  const tolerance = options.deflation === 'aggressive' ? 8 * Math.sqrt(EPS) : Math.max(400, 2 * order) * EPS;
  return companion
    ? repairMatrixVectors(companionMatrix(problem, companion), eigenvalues, vectors, tolerance)
    : repair(problem, eigenvalues, vectors, tolerance);
}

/** Adds the vectors to the result if they are good enough, and otherwise withdraws its claim to have converged. */
export function judgeVectors(result: Result, { vectors, residuals }: CheckedVectors): Result {
  const worst = Math.max(0, ...residuals);
  const size = Number.isFinite(worst) ? `a relative residual of ${formatReal(worst, 2)}` : 'no finite residual';
  const finding = `The best eigenvector found for eigenvalue ${residuals.indexOf(worst) + 1} has ${size} in the problem as given.`;
  if (!(worst <= MAX_RESIDUAL)) return { ...result, status: 'breakdown', message: finding };
  return { ...(worst > NOTABLE_RESIDUAL ? withRemark(result, finding) : result), eigenvectors: toRows(vectors) };
}

/** Adds eigenvectors to the result of a finished driver, if its options ask for them. */
export const withVectors = (driver: Driver, result: Result): Result =>
  driver.options.vectors && result.status === 'converged'
    ? judgeVectors(result, checkedVectors(driver, result.eigenvalues))
    : result;
