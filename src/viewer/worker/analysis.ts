import { type DiagnosticSeries, diagnosticSeries } from '../../core/analysis/diagnostic-series.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import { backwardErrorIn } from '../../core/problems/backward-error/index.ts';
import { Driver } from '../../core/run/driver.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { problemOf } from './problem-of.ts';

/** In the problem as it was given. */
export const backwardErrorOf = async ({ source }: RunSpec, eigenvalues: Complex[]): Promise<number> =>
  backwardErrorIn(await problemOf(source), eigenvalues);

export const diagnosticsOf = async ({ source, options }: RunSpec): Promise<DiagnosticSeries[]> =>
  diagnosticSeries(new Driver(await problemOf(source), options));
