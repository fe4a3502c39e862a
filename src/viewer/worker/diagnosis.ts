import { diagnose, type Stretch } from '../../core/analysis/diagnosis/diagnose.ts';
import { pencilFactorOf } from '../../core/analysis/pseudospectra/pencil-factor.ts';
import { type SchurFactor, schurFactorOf } from '../../core/analysis/pseudospectra/schur-factor.ts';
import { Driver } from '../../core/run/driver.ts';
import type { RunSpec, Source } from '../../formats/run-spec.ts';
import { problemOf } from './problem-of.ts';

export { heightsOf, sigmaMinAt } from '../../core/analysis/pseudospectra/grid.ts';

export const stretchesOf = async ({ source, options }: RunSpec): Promise<Stretch[]> =>
  diagnose(new Driver(await problemOf(source), options));

export const factorOf = async (source: Source, balanced: boolean, asPencil: boolean): Promise<SchurFactor> =>
  (asPencil ? pencilFactorOf : schurFactorOf)(await problemOf(source), balanced);
