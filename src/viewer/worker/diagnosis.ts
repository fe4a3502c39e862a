import { diagnose, type Stretch } from '../../core/analysis/diagnosis/diagnose.ts';
import { pencilFactorOf } from '../../core/analysis/pseudospectra/pencil-factor.ts';
import { type SchurFactor, schurFactorOf } from '../../core/analysis/pseudospectra/schur-factor.ts';
import { Driver } from '../../core/run/driver.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec, Source } from '../../formats/run-spec.ts';

export { heightsOf, sigmaMinAt } from '../../core/analysis/pseudospectra/grid.ts';

export const stretchesOf = ({ source, options }: RunSpec): Stretch[] =>
  diagnose(new Driver(loadSource(source), options));

export const factorOf = (source: Source, balanced: boolean, asPencil: boolean): SchurFactor =>
  (asPencil ? pencilFactorOf : schurFactorOf)(loadSource(source), balanced);
