import { isHermitian, lossOfOrthogonality } from '../../core/analysis/eigenvector-quality.ts';
import { type RitzStage, ritzStages } from '../../core/analysis/ritz-values.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import type { Matrix } from '../../core/numeric/matrix.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { checkedVectors, judgeVectors, prepareForVectors } from '../../core/results/eigenvectors.ts';
import { type ErrorEstimate, estimateErrors } from '../../core/results/errors/estimate.ts';
import { Driver } from '../../core/run/driver.ts';
import { finishAndRefine } from '../../core/run/refinement.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { problemOf } from './problem-of.ts';

export interface EigenvectorReport {
  /** One to a row, in the order of the run's eigenvalues. */
  vectors: Matrix;
  residuals: number[];
  /** Only for a Hermitian matrix. */
  lossOfOrthogonality?: number;
  /** What the residuals are measured in. A polynomial's vectors are those of its companion matrix or pencil. */
  input: 'matrix' | 'pencil' | 'polynomial';
}

export async function eigenvectorsOf({ source, options }: RunSpec): Promise<EigenvectorReport> {
  const problem = await problemOf(source);
  const driver = new Driver(problem, { ...options, vectors: true, errors: false }, true);
  prepareForVectors(driver);
  const { result } = finishAndRefine(driver);
  const checked = checkedVectors(driver, result.eigenvalues);
  const { status, message } = judgeVectors(result, checked);
  if (status !== 'converged') throw new Error(message);
  const input = problem.kind === 'pencil' ? 'pencil' : problem.kind.endsWith('polynomial') ? 'polynomial' : 'matrix';
  const hermitian = input === 'matrix' && isHermitian(denseMatrix(problem));
  return { ...checked, lossOfOrthogonality: hermitian ? lossOfOrthogonality(checked.vectors) : undefined, input };
}

export const errorsOf = async ({ source }: RunSpec, eigenvalues: Complex[]): Promise<ErrorEstimate[]> =>
  estimateErrors(await problemOf(source), eigenvalues);

export const ritzStagesOf = async ({ source, options }: RunSpec): Promise<RitzStage[]> =>
  ritzStages(new Driver(await problemOf(source), options, true));
