import {
  abs,
  type Complex,
  complexAt,
  conjugate,
  divide,
  multiply,
  phase,
  type Scalar,
  setComplexAt,
  toScalar,
} from '../numeric/complex.ts';
import { identity, type Matrix, product, transpose } from '../numeric/matrix.ts';
import { ldexpComplex, vectorNorm } from '../numeric/scaling.ts';
import { decompose } from '../run/decomposition.ts';
import { Driver } from '../run/driver.ts';
import { resultRows, solvedRows } from '../run/findings.ts';
import type { Result } from '../run/result.ts';
import { multiplyBy } from '../trace/evaluate.ts';
import { companionVector } from './companion-vectors.ts';
import { schurVectors } from './schur-vectors.ts';

const rowOf = ({ data, width }: Matrix, i: number): Float64Array => data.subarray(2 * i * width, 2 * (i + 1) * width);

/** Undoes the balancing, and gives length one and a real, positive largest entry. */
function normalized(vector: Float64Array, balancing?: Int32Array): Scalar[] {
  const entries = Array.from({ length: vector.length / 2 }, (_, i) => complexAt(vector, i));
  const logs = entries.map((x, i) => Math.log2(abs(x)) + (balancing?.[i] ?? 0));
  const largest = logs.indexOf(Math.max(...logs));
  const scaled = entries.map((x, i) => ldexpComplex(x, (balancing?.[i] ?? 0) - Math.round(logs[largest])));
  const turn = conjugate(phase(scaled[largest]));
  const length = vectorNorm(Float64Array.from(scaled.flat()));
  return scaled.map((x, i) => {
    const [re, im] = multiply(x, turn);
    return toScalar(re / length + 0, i === largest ? 0 : im / length);
  });
}

/** (λᵈ⁻¹ v, …, λ v, v), the eigenvector of the block companion matrix, built from its large end. */
function stackedPowers(v: Float64Array, root: Complex, order: number): Float64Array {
  const [block, large] = [v.length / 2, abs(root) > 1];
  const vector = new Float64Array(2 * order);
  let power: Complex = [1, 0];
  for (let start = 0; start < order; start += block) {
    for (let i = 0; i < block; i++)
      setComplexAt(vector, (large ? start : order - block - start) + i, multiply(power, complexAt(v, i)));
    power = large ? divide(power, root) : multiply(power, root);
  }
  return vector;
}

/** The method's own vectors of the reduced matrix, carried back through the similarities of the set-up. */
function byInverseIteration(fresh: Driver, eigenvalues: Complex[]): Matrix | undefined {
  if (!fresh.method.eigenvectors) return undefined;
  let p: Matrix | undefined;
  fresh.recorder.watch((move, row, detail) => {
    if (move.by) p = multiplyBy(p ?? identity(fresh.state.size), move.by(fresh.moment(row, detail)));
  });
  while (fresh.progress.phase !== 'test') fresh.advance();
  const vectors = fresh.method.eigenvectors(fresh.state, eigenvalues);
  return p ? product(vectors, transpose(p)) : vectors;
}

function eigenvectorsOf(finished: Driver, result: Result): Scalar[][] | undefined {
  const { problem, options, state } = finished;
  if (problem.kind === 'polynomial')
    return result.eigenvalues.map((root) =>
      normalized(companionVector(problem.coefficients, root, finished.companion)),
    );

  // A Schur form needs the whole run, of which a run with `count` is the beginning.
  const fresh = new Driver(problem, { ...options, count: undefined });
  const [rows, solved] = [resultRows(finished), solvedRows(finished)];
  const own = byInverseIteration(
    fresh,
    rows.map((row) => solved.get(row) as Complex),
  );
  if (own) return rows.map((_, k) => normalized(rowOf(own, k), state.balancing));
  const decomposition = decompose(fresh);
  if (fresh.progress.outcome?.status !== 'converged') return undefined;
  const vectors = schurVectors(decomposition);
  return rows.map((row, k) => {
    const vector = rowOf(vectors, row).subarray(0, 2 * state.size);
    const nullVector = finished.method.nullVector?.(state, vector);
    return nullVector
      ? normalized(stackedPowers(nullVector, result.eigenvalues[k], state.size))
      : normalized(vector, state.balancing);
  });
}

/** Adds eigenvectors to the result of a finished driver, if its options ask for them. */
export function withVectors(driver: Driver, result: Result): Result {
  if (!driver.options.vectors || result.status !== 'converged') return result;
  const eigenvectors = eigenvectorsOf(driver, result);
  return eigenvectors
    ? { ...result, eigenvectors }
    : {
        ...result,
        status: 'stalled',
        message: 'Eigenvectors need all the other eigenvalues too, and those did not converge.',
      };
}
