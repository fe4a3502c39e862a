import { isHermitian, lossOfOrthogonality } from '../../core/analysis/eigenvector-quality.ts';
import { type RitzStage, ritzStages } from '../../core/analysis/ritz-values.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import type { Matrix } from '../../core/numeric/matrix.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { checkedVectors, judgeVectors, prepareForVectors } from '../../core/results/eigenvectors.ts';
import { type ErrorEstimate, estimateErrors } from '../../core/results/errors/estimate.ts';
import { Driver } from '../../core/run/driver.ts';
import { finishAndRefine } from '../../core/run/refinement.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';

export interface EigenvectorReport {
  /** One to a row, in the order of the run's eigenvalues. */
  vectors: Matrix;
  residuals: number[];
  /** Only for a Hermitian matrix. */
  lossOfOrthogonality?: number;
  /** What the residuals are measured in. A polynomial's vectors are those of its companion matrix or pencil. */
  input: 'matrix' | 'pencil' | 'polynomial';
}

export function eigenvectorsOf({ source, options }: RunSpec): EigenvectorReport {
  const problem = loadSource(source);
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

export const errorsOf = ({ source }: RunSpec, eigenvalues: Complex[]): ErrorEstimate[] =>
  estimateErrors(loadSource(source), eigenvalues);

export const ritzStagesOf = ({ source, options }: RunSpec): RitzStage[] =>
  ritzStages(new Driver(loadSource(source), options, true));
