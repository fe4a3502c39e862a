import { describeProblem } from '../../core/problems/problem.ts';
import { checkTaken, experimentOf } from '../../experiments/choose.ts';
import { infoOf } from '../../experiments/presentation.ts';
import { EXPERIMENTS } from '../../experiments/registry.ts';
import type { ExperimentInfo, Findings, Settings } from '../../experiments/shared/experiment.ts';
import { read } from '../../formats/parse.ts';
import { Report } from '../../formats/shared/report.ts';
import { checkInputSize } from '../../formats/text/decode.ts';
import { throttled } from './progress.ts';

/** An experiment and its settings, as a link keeps them. */
export interface Selection extends Omit<Settings, 'problem'> {
  experiment: string;
}

export interface ExperimentResult extends Findings {
  selection: Selection;
  /** How the user's own problem was read. */
  reading?: string;
}

async function readOwn(own: string | File) {
  if (typeof own !== 'string') checkInputSize(own.size);
  const report = new Report();
  const problem = read(typeof own === 'string' ? own : new Uint8Array(await own.arrayBuffer()), report);
  const assumed = report.ambiguities.flatMap(({ label, options, value }) =>
    options.filter((option) => option.value === value).map((option) => `${label}: ${option.label}.`),
  );
  return {
    problem,
    reading: [`Your problem was read as a ${describeProblem(problem)}.`, ...report.notes, ...assumed].join(' '),
  };
}

export const listExperiments = (): ExperimentInfo[] => EXPERIMENTS.map(infoOf);

export async function runExperiment(
  { experiment: id, seed, size }: Selection,
  own: string | File | undefined,
  onProgress: (share: number) => void,
): Promise<ExperimentResult> {
  const experiment = experimentOf(id);
  const { problem, reading } = own === undefined ? {} : await readOwn(own);
  if (problem) checkTaken(experiment, problem);
  return {
    ...experiment.run({ seed, size, problem }, throttled(onProgress)),
    reading,
    selection: { experiment: id, seed, size },
  };
}
