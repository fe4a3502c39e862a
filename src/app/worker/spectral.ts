import { isHermitian, lossOfOrthogonality, residuals } from '../../core/analysis/eigenvector-quality.ts';
import { type RitzStage, ritzStages } from '../../core/analysis/ritz-values.ts';
import type { MethodId } from '../../core/methods/options.ts';
import { METHODS } from '../../core/methods/registry.ts';
import { fromRows, type Matrix } from '../../core/numeric/matrix.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { solve } from '../../core/run/api.ts';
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
  const { eigenvalues, eigenvectors, message } = solve(problem, { ...options, vectors: true });
  if (!eigenvectors) throw new Error(message);
  const [a, vectors] = [denseMatrix(problem), fromRows(eigenvectors)];
  return {
    vectors,
    residuals: residuals(a, eigenvalues, vectors),
    lossOfOrthogonality: isHermitian(a) ? lossOfOrthogonality(vectors) : undefined,
    companion: problem.kind === 'polynomial' || problem.kind === 'matrix-polynomial',
  };
}

/** `method` is the one that ran. Most have no Ritz values, and then the input is not even read. */
export const ritzStagesOf = ({ source, options }: RunSpec, method: MethodId): RitzStage[] =>
  METHODS[method].leadingBlock ? ritzStages(new Driver(loadSource(source), options, true)) : [];
