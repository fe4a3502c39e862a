import { suppliesFor } from '../../core/run/driver.ts';
import { finishAndRefine } from '../../core/run/refinement.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { recordFactorization } from './factorizations.ts';
import { recordOwnFrames } from './own-frames.ts';
import { keptRecording, type RecordedRun, recordOnce } from './recordings.ts';

function recordAfresh(spec: RunSpec): RecordedRun {
  const problem = loadSource(spec.source);
  return recordFactorization(problem, spec) ?? recordOnce(problem, spec, suppliesFor(spec.options), finishAndRefine);
}

/** Records the spec's run, factorization or file of frames, unless that is done already. */
export const recordingOf = (spec: RunSpec): RecordedRun =>
  keptRecording(spec) ?? recordOwnFrames(spec) ?? recordAfresh(spec);
