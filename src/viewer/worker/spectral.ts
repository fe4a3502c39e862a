import { isHermitian, lossOfOrthogonality } from '../../core/analysis/eigenvector-quality.ts';
import { type RitzStage, ritzStages } from '../../core/analysis/ritz-values.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import type { Matrix } from '../../core/numeric/matrix.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { checkedVectors, judgeVectors } from '../../core/results/eigenvectors.ts';
import { type ErrorEstimate, estimateErrors } from '../../core/results/errors/estimate.ts';
import { conclude } from '../../core/results/recording.ts';
import { Driver } from '../../core/run/driver.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';

export interface EigenvectorReport {
  /** One to a row, in the order of the run's eigenvalues. */
  vectors: Matrix;
  residuals: number[];
  /** Only for a Hermitian matrix. */
  lossOfOrthogonality?: number;
  /** Whether the input is a polynomial, whose companion matrix stands for it. */
  companion: boolean;
}

export function eigenvectorsOf({ source, options }: RunSpec): EigenvectorReport {
  const problem = loadSource(source);
  const driver = new Driver(problem, { ...options, vectors: false, errors: false }, true);
  const { result } = conclude(driver);
  const checked = checkedVectors(driver, result.eigenvalues);
  const { status, message } = judgeVectors(result, checked);
  if (status !== 'converged') throw new Error(message);
  const companion = problem.kind === 'polynomial' || problem.kind === 'matrix-polynomial';
  const hermitian = !companion && isHermitian(denseMatrix(problem));
  return { ...checked, lossOfOrthogonality: hermitian ? lossOfOrthogonality(checked.vectors) : undefined, companion };
}

export const errorsOf = ({ source }: RunSpec, eigenvalues: Complex[]): ErrorEstimate[] =>
  estimateErrors(loadSource(source), eigenvalues);

export const ritzStagesOf = ({ source, options }: RunSpec): RitzStage[] =>
  ritzStages(new Driver(loadSource(source), options, true));
