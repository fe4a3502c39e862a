import type { FactorizationId, Options } from '../../core/methods/options.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { suppliesFor } from '../../core/run/driver.ts';
import { finishAndRefine } from '../../core/run/refinement.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { recordFactorization } from '../../viewer/worker/factorizations.ts';
import { type RecordedRun, recordOnce } from '../../viewer/worker/recordings.ts';
import { asRun, type RunSummary } from '../../viewer/worker/types.ts';
import { withProgressBar } from '../shared/progress-bar.ts';

/** The run or the factorization that a figure is drawn from. */
export interface Subject extends RecordedRun {
  spec: RunSpec;
  /** A factorization has none. */
  run?: RunSummary;
  /** The id of the method or of the factorization. */
  name: string;
}

/** Records it as the page does, so that the functions of the page's worker find the recording by its spec. */
export function recordSubject(problem: Problem, given: Options, factorization?: FactorizationId): Subject {
  // The problem has been read already, so nothing asks for its source.
  const spec = { source: { text: '' }, options: given, factorization };
  const recorded =
    recordFactorization(problem, spec) ??
    withProgressBar((onProgress) => recordOnce(problem, spec, suppliesFor(given), finishAndRefine, onProgress));
  const run = asRun(recorded.summary);
  return { ...recorded, spec, run, name: run?.method.id ?? String(factorization) };
}
