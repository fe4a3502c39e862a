import { type DiagnosticSeries, diagnosticSeries } from '../../core/analysis/diagnostic-series.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import { backwardErrorIn } from '../../core/problems/backward-error/index.ts';
import { Driver } from '../../core/run/driver.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';

/** In the problem as it was given. */
export const backwardErrorOf = ({ source }: RunSpec, eigenvalues: Complex[]): number =>
  backwardErrorIn(loadSource(source), eigenvalues);

export const diagnosticsOf = ({ source, options }: RunSpec): DiagnosticSeries[] =>
  diagnosticSeries(new Driver(loadSource(source), options));
