import { CATALOGUE, hasCode } from '../../core/methods/registry/catalogue.ts';
import { orderOf } from '../../core/problems/problem.ts';
import type { Supplies } from '../../core/run/bare-driver.ts';
import { finishUnrefined } from '../../core/run/solution.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { problemOf } from './problem-of.ts';
import {
  adaptedTo,
  type Finish,
  keptRecording,
  type RecordedRun,
  recordOnce,
  recordProblem,
  unsuitableMethodOf,
} from './recordings.ts';
import type { Display, RunSummary, TraceSummary, UnsuitableMethod, View } from './types.ts';
import { viewOf } from './view.ts';

/** Only the user's own rule needs the reader of formulas, and only `auto` or a large method needs more than the catalogue. */
async function suppliesOf({ options }: RunSpec): Promise<Supplies> {
  const { method = 'auto', shift } = options;
  const hasOwnRule = typeof shift === 'function' || (typeof shift === 'object' && 'formula' in shift);
  if (method !== 'auto' && hasCode(CATALOGUE[method]) && !hasOwnRule) return { methods: CATALOGUE };
  return (await import('../../core/run/driver.ts')).suppliesFor(options);
}

const finishFor = async ({ options: { method = 'auto' } }: RunSpec): Promise<Finish> =>
  method === 'auto' || CATALOGUE[method].takesPencils
    ? (await import('../../core/run/refinement.ts')).finishAndRefine
    : finishUnrefined;

/** Records the spec's run, factorization or file of frames, unless that is done. It loads only the code for that. */
export async function recorded(spec: RunSpec, onProgress?: (share: number) => void): Promise<RecordedRun> {
  const kept = keptRecording(spec);
  if (kept) return kept;
  const frames = !('example' in spec.source) && (await import('./own-frames.ts')).recordOwnFrames(spec);
  if (frames) return frames;
  const problem = await problemOf(spec.source);
  const factored = spec.factorization && (await import('./factorizations.ts')).recordFactorization(problem, spec);
  return factored ?? recordOnce(problem, spec, await suppliesOf(spec), await finishFor(spec), onProgress);
}

export const order = async ({ source }: RunSpec): Promise<number> => orderOf(await problemOf(source));

export const adapted = async (spec: RunSpec): Promise<RunSpec> =>
  adaptedTo(await problemOf(spec.source), spec, await suppliesOf(spec));

export const unsuitable = async (spec: RunSpec): Promise<UnsuitableMethod | undefined> =>
  unsuitableMethodOf(await problemOf(spec.source), spec);

export const summary = async (spec: RunSpec, onProgress?: (share: number) => void): Promise<TraceSummary> =>
  (await recorded(spec, onProgress)).summary;

/** For a run that is only plotted, and so needs no checkpoints to replay from. */
export async function plotted(spec: RunSpec): Promise<RunSummary> {
  const problem = await problemOf(spec.source);
  return recordProblem(problem, spec, await suppliesOf(spec), await finishFor(spec), undefined, 0).summary;
}

export async function view(spec: RunSpec, step: number, display?: Display): Promise<View> {
  const { recording } = await recorded(spec);
  const labeller = display?.labels ? await (await import('./labels.ts')).labellerFor(spec) : undefined;
  return viewOf(recording, step, display, labeller);
}
