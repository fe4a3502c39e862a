import { FACTORIZATIONS } from '../../core/methods/registry/factorizations.ts';
import { ownRuleOf } from '../../core/methods/shared/own-shift.ts';
import { orderOf, type Problem } from '../../core/problems/problem.ts';
import { factorize } from '../../core/run/factorize.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { keepRecording, keptRecording, overview, type RecordedRun } from './recordings.ts';

/** Undefined if the spec names no factorization. */
export function recordFactorization(problem: Problem, spec: RunSpec): RecordedRun | undefined {
  const { factorization, options } = spec;
  const kept = keptRecording(spec);
  if (kept || !factorization) return kept;
  const { length, frame, visit, conclusion } = factorize(problem, factorization, options, ownRuleOf(options));
  const summary = {
    ...overview(problem, options),
    drawnOrder: orderOf(problem),
    length,
    sweeps: [],
    deflations: [],
    listings: { setup: FACTORIZATIONS[factorization].listing },
    ending: conclusion,
  };
  return keepRecording(spec, { problem, options, recording: { length, frame, visit, sweeps: [] }, summary });
}
