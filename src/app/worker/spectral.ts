import { coefficientError } from '../../core/analysis/coefficient-error.ts';
import { correctDigits, type RootAccuracy } from '../../core/analysis/correct-digits.ts';
import { isHermitian, lossOfOrthogonality, residuals } from '../../core/analysis/eigenvector-quality.ts';
import { type RitzStage, ritzStages } from '../../core/analysis/ritz-values.ts';
import type { MethodId } from '../../core/methods/options.ts';
import { METHODS } from '../../core/methods/registry.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import { fromRows, type Matrix } from '../../core/numeric/matrix.ts';
import { asPolynomial } from '../../core/problems/companion-form.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { orderOf } from '../../core/problems/problem.ts';
import { solve } from '../../core/results/api.ts';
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

export interface RootReport {
  /** In the order of the roots. Undefined if the reference could not be found. */
  accuracy?: RootAccuracy[];
  /** Only if all the roots were found. */
  coefficientError?: number;
}

export function rootReportOf({ source }: RunSpec, roots: Complex[]): RootReport {
  const polynomial = asPolynomial(loadSource(source))?.polynomial;
  if (!polynomial) throw new Error('This is not a polynomial.');
  const { coefficients } = polynomial;
  return {
    accuracy: correctDigits(coefficients, roots),
    coefficientError: roots.length === orderOf(polynomial) ? coefficientError(coefficients, roots) : undefined,
  };
}
