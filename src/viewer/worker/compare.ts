import { type BlockNorms, blockNorms, finishSetUp } from '../../core/analysis/spectrum/block-norms.ts';
import { METHOD_IDS, type MethodId, type Options } from '../../core/methods/options.ts';
import { METHODS } from '../../core/methods/registry/index.ts';
import { backwardErrorIn } from '../../core/problems/backward-error/index.ts';
import { Driver, suppliesFor } from '../../core/run/driver.ts';
import { withoutRefusedPerturbations } from '../../core/run/refused-perturbations.ts';
import type { RunSpec, Source } from '../../formats/run-spec.ts';
import { allTake } from './all-take.ts';
import { MAX_UNASKED_ERROR_ORDER } from './limits.ts';
import { problemOf } from './problem-of.ts';
import { adaptedTo, fittedTo } from './recordings.ts';
import { recorded } from './runs.ts';
import { asRun, lastSplitOfStall, optionsFor, type RunSummary } from './types.ts';

export interface ComparedRun {
  summary: RunSummary;
  norms: BlockNorms;
  /** Milliseconds from the end of the set-up to each sample of `norms`. */
  times: number[];
  /** Left out for large orders. */
  backwardError?: number;
}

const TIMINGS = { least: 8, most: 500, usualMs: 40, longestMs: 1000 };
/** About two ticks of a browser's clock. */
const CLOCK_SLACK_MS = 0.25;

function timeOnce(driver: Driver, counts: number[]): number[] {
  finishSetUp(driver);
  const start = performance.now();
  return counts.map((count) => {
    while (!driver.done && driver.progress.sweeps < count) driver.advance();
    return count === 0 ? 0 : performance.now() - start;
  });
}

/** The clock is coarser than a small sweep, so repeats are averaged, but for those that other work held up. */
function timesAt(counts: number[], fresh: () => Driver): number[] {
  const start = performance.now();
  const repeats: number[][] = [];
  const allowed = (): number => (repeats.length < TIMINGS.least ? TIMINGS.longestMs : TIMINGS.usualMs);
  do repeats.push(timeOnce(fresh(), counts));
  while (repeats.length < TIMINGS.most && performance.now() - start < allowed());
  const last = counts.length - 1;
  const fastest = Math.min(...repeats.map((times) => times[last]));
  const undisturbed = repeats.filter((times) => times[last] <= 1.5 * fastest + CLOCK_SLACK_MS);
  return counts.map((_, sample) => undisturbed.reduce((sum, times) => sum + times[sample], 0) / undisturbed.length);
}

export async function compareRun(spec: RunSpec): Promise<ComparedRun> {
  const { problem, options, summary } = await recorded(spec);
  const run = asRun(summary);
  if (!run) throw new Error('A factorization has no convergence to compare.');
  const fresh = (): Driver => new Driver(problem, options);
  const norms = blockNorms(fresh(), run.sweeps.length, lastSplitOfStall(run));
  const times = timesAt(norms.counts, fresh);
  return {
    summary: run,
    norms,
    times,
    backwardError:
      run.order <= MAX_UNASKED_ERROR_ORDER && !run.result.singular
        ? backwardErrorIn(problem, run.result.eigenvalues)
        : undefined,
  };
}

/**
 * The runs to `keep`, with another method in place of each that does not take the problem. If none does, the spec's
 * method against a reference method.
 */
export async function runsFor(spec: RunSpec, keep: Options[], preferred?: MethodId): Promise<Options[]> {
  const { source } = spec;
  const problem = await problemOf(source);
  const takes = (options: Options): boolean =>
    !options.method || options.method === 'auto' || allTake([options], () => problem);
  const kept = keep.map((options) => fittedTo(problem, options));
  if (kept.length > 0 && kept.every(takes)) return kept;
  const options: Options = takes(spec.options)
    ? adaptedTo(problem, { source, options: spec.options }, suppliesFor(spec.options)).options
    : { method: 'auto' };
  const { method } = new Driver(problem, options);
  const first = { ...options, method: method.id };
  const references = [...new Set([preferred ?? method.reference, method.reference, ...METHOD_IDS])]
    .map((id) => ({ ...optionsFor(METHODS[id], options), method: id }))
    .filter((other) => other.method !== method.id && takes(other));
  const varied: Options = { ...first, shift: 'rayleigh' };
  if (!kept.some(takes)) return [first, references[0] ?? varied];
  const spare = [first, ...references].filter((other) => !kept.some((run) => run.method === other.method));
  return kept.map((run) => (takes(run) ? run : (spare.shift() ?? varied)));
}

/** The runs of a link, less the perturbations that they would refuse. */
export async function runsOfLink(source: Source, runs: Options[]): Promise<Options[]> {
  const problem = await problemOf(source);
  return runs.map((options) => withoutRefusedPerturbations(problem, options, suppliesFor(options)));
}
