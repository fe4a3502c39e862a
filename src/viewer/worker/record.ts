import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { keptRecording, type RecordedRun, recordOnce, recordProblem, traceProblem } from './current-run.ts';
import type { RunSummary, TraceSummary } from './types.ts';

/** Records the spec's run or factorization, unless that is done already. */
export const recordingOf = (spec: RunSpec): RecordedRun =>
  keptRecording(spec) ?? recordOnce(loadSource(spec.source), spec);

export const record = (spec: RunSpec, onProgress?: (share: number) => void): RunSummary =>
  recordProblem(loadSource(spec.source), spec, onProgress);

export const recordTrace = (spec: RunSpec): TraceSummary => traceProblem(loadSource(spec.source), spec);

/** For a run that is only plotted, and so needs no checkpoints to replay from. */
export const summarize = (spec: RunSpec): RunSummary => recordProblem(loadSource(spec.source), spec, undefined, 0);
