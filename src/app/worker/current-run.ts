import type { Method, MethodInfo } from '../../core/methods/method.ts';
import type { Options } from '../../core/methods/options.ts';
import { METHODS } from '../../core/methods/registry.ts';
import { describeProblem, orderOf, type Problem } from '../../core/problems/problem.ts';
import { Driver } from '../../core/run/driver.ts';
import { type Recording, recordRun } from '../../core/run/recording.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { RunSummary } from './types.ts';

export interface CurrentRun {
  problem: Problem;
  options: Options;
  recording: Recording;
}

let current: CurrentRun | undefined;

/** The run that this worker recorded last. */
export function currentRun(): CurrentRun {
  if (!current) throw new Error('This worker has recorded no run.');
  return current;
}

function infoOf({ id, title, shortTitle, summary, coupling, options, rival, listings }: Method): MethodInfo {
  return { id, title, shortTitle, summary, coupling, options, rival, listings };
}

const PROGRESS_INTERVAL_MS = 80;

export function record({ source, options }: RunSpec, onProgress?: (share: number) => void): RunSummary {
  const problem = loadSource(source);
  const driver = new Driver(problem, options);
  let lastReport = performance.now();
  const recording = recordRun(driver, (share) => {
    if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = performance.now();
    onProgress?.(share);
  });
  current = { problem, options, recording };
  const { frame: _frame, ...summary } = recording;
  return {
    ...summary,
    description: describeProblem(problem),
    order: orderOf(problem),
    method: infoOf(driver.method),
    methods: Object.values(METHODS).map((method) => ({
      id: method.id,
      title: method.title,
      options: method.options,
      refusal: method.refusal(problem, options),
    })),
  };
}

/** The same run, but with `auto` for its method if that does not take its problem. */
export function withSuitableMethod(spec: RunSpec): RunSpec {
  const { method = 'auto' } = spec.options;
  const suits = method === 'auto' || METHODS[method].refusal(loadSource(spec.source), spec.options) === undefined;
  return suits ? spec : { ...spec, options: { method: 'auto' } };
}
