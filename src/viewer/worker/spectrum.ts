import { type SubspaceDistances, subspaceDistances } from '../../core/analysis/spectrum/subspace-distances.ts';
import { type Survey, surveyOf } from '../../core/analysis/spectrum/survey.ts';
import { Driver } from '../../core/run/driver.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';

/** A run that was asked for a few eigenvalues goes on to the others, since they set its rates. */
const driverFor = ({ source, options }: RunSpec): Driver =>
  new Driver(loadSource(source), { ...options, count: undefined });

export const survey = (spec: RunSpec): Survey => surveyOf(driverFor(spec));

export const distances = (spec: RunSpec, position: number): SubspaceDistances | string =>
  subspaceDistances(driverFor(spec), position);
