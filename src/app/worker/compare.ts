import { type BlockNorms, blockNorms, finishSetUp } from '../../core/analysis/block-norms.ts';
import type { MethodId, Options } from '../../core/methods/options.ts';
import { METHODS } from '../../core/methods/registry.ts';
import { Driver } from '../../core/run/driver.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { MAX_UNASKED_ERROR_ORDER } from '../analysis/limits.ts';
import { backwardErrorOf } from './analysis.ts';
import { currentRun, suitedTo } from './current-run.ts';
import { record } from './record.ts';
import { optionsFor, type RunSummary } from './types.ts';

export interface ComparedRun {
  run: RunSummary;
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

/** Records the run, so that `view` can draw it, and measures it. */
export function compareRun(spec: RunSpec): ComparedRun {
  const run = record(spec);
  const { problem, options } = currentRun();
  const fresh = (): Driver => new Driver(problem, options);
  const norms = blockNorms(fresh(), run.sweeps.length);
  const times = timesAt(norms.counts, fresh);
  return {
    run,
    norms,
    times,
    backwardError: run.order <= MAX_UNASKED_ERROR_ORDER ? backwardErrorOf(spec).error : undefined,
  };
}

/** The runs to `keep` if they all take the problem; otherwise the spec's method against a rival. */
export function runsFor(spec: RunSpec, keep: Options[], preferred?: MethodId): Options[] {
  const { source } = spec;
  const problem = loadSource(source);
  const takes = (options: Options): boolean =>
    !options.method || options.method === 'auto' || !METHODS[options.method].refusal(problem, options);
  if (keep.length > 0 && keep.every(takes)) return keep;
  const { options } = suitedTo(problem, { source, options: spec.options });
  const { method } = new Driver(problem, options);
  const first = { ...options, method: method.id };
  const rival = [preferred ?? method.rival, method.rival, ...Object.values(METHODS).map(({ id }) => id)]
    .map((id) => ({ ...optionsFor(METHODS[id], options), method: id }))
    .find((other) => other.method !== method.id && takes(other));
  return [first, rival ?? { ...first, shift: 'rayleigh' }];
}
