import { type SubspaceDistances, subspaceDistances } from '../../core/analysis/spectrum/subspace-distances.ts';
import { type Survey, surveyOf } from '../../core/analysis/spectrum/survey.ts';
import { Driver } from '../../core/run/driver.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { problemOf } from './problem-of.ts';

/** A run that was asked for a few eigenvalues goes on to the others, since they set its rates. */
const driverFor = async ({ source, options }: RunSpec): Promise<Driver> =>
  new Driver(await problemOf(source), { ...options, count: undefined });

export const survey = async (spec: RunSpec): Promise<Survey> => surveyOf(await driverFor(spec));

export const distances = async (spec: RunSpec, position: number): Promise<SubspaceDistances | string> =>
  subspaceDistances(await driverFor(spec), position);
