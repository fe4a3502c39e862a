import { CATALOGUE, hasCode } from '../../core/methods/registry/catalogue.ts';
import { asPolynomial } from '../../core/problems/companion-form.ts';
import { instanceOf } from '../../core/problems/gallery/build.ts';
import { GENERAL } from '../../core/problems/gallery/general.ts';
import { orderOf, type Problem } from '../../core/problems/problem.ts';
import type { Supplies } from '../../core/run/bare-driver.ts';
import { finishUnrefined } from '../../core/run/solution.ts';
import type { RunSpec, Source } from '../../formats/run-spec.ts';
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

/** The first diagram needs only one group of the gallery, and no example needs the readers. */
async function problemOf(source: Source): Promise<Problem> {
  if (!('example' in source)) return (await import('../../formats/load-source.ts')).loadSource(source);
  const { example, size, seed } = source;
  const general = GENERAL.find(({ id }) => id === example);
  if (general) return instanceOf(general, size, seed, source);
  return (await import('../../core/problems/gallery/index.ts')).buildExample(example, size, seed, source);
}

/** Only the user's own rule needs the reader of formulas, and only `auto` or a large method needs more than the catalogue. */
async function suppliesOf({ options }: RunSpec): Promise<Supplies> {
  const { method = 'auto', shift } = options;
  const hasOwnRule = typeof shift === 'function' || (typeof shift === 'object' && 'formula' in shift);
  if (method !== 'auto' && hasCode(CATALOGUE[method]) && !hasOwnRule) return { methods: CATALOGUE };
  return (await import('../../core/run/driver.ts')).suppliesFor(options);
}

const finishFor = async (problem: Problem, { options: { method = 'auto' } }: RunSpec): Promise<Finish> =>
  (method === 'auto' ? problem.kind === 'pencil' : CATALOGUE[method].takesPencils) ||
  problem.kind === 'matrix-polynomial' ||
  asPolynomial(problem)
    ? (await import('../../core/run/refinement.ts')).finishAndRefine
    : finishUnrefined;

/** Like `recordingOf`, but it loads only the code that this run needs. */
export async function recorded(spec: RunSpec, onProgress?: (share: number) => void): Promise<RecordedRun> {
  const kept = keptRecording(spec);
  if (kept) return kept;
  const frames = !('example' in spec.source) && (await import('./own-frames.ts')).recordOwnFrames(spec);
  if (frames) return frames;
  const problem = await problemOf(spec.source);
  const factored = spec.factorization && (await import('./factorizations.ts')).recordFactorization(problem, spec);
  return factored ?? recordOnce(problem, spec, await suppliesOf(spec), await finishFor(problem, spec), onProgress);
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
  return recordProblem(problem, spec, await suppliesOf(spec), await finishFor(problem, spec), undefined, 0).summary;
}

export async function view(spec: RunSpec, step: number, display?: Display): Promise<View> {
  const { recording } = await recorded(spec);
  const labeller = display?.labels ? (await import('./labels.ts')).labellerFor(spec) : undefined;
  return viewOf(recording, step, display, labeller);
}
