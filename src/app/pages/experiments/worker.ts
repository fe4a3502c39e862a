import { expose } from 'comlink';
import { describeProblem } from '../../../core/problems/problem.ts';
import { checkTaken, experimentOf } from '../../../experiments/choose.ts';
import type { Findings } from '../../../experiments/experiment.ts';
import { infoOf } from '../../../experiments/presentation.ts';
import { EXPERIMENTS } from '../../../experiments/registry.ts';
import { read } from '../../../formats/parse.ts';
import { Report } from '../../../formats/report.ts';
import { checkInputSize } from '../../../formats/text/decode.ts';
import type { Selection } from './selection.ts';

export interface Outcome extends Findings {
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

const api = {
  list: () => EXPERIMENTS.map(infoOf),
  async run(
    { experiment: id, seed, size }: Selection,
    own: string | File | undefined,
    onProgress: (share: number) => void,
  ): Promise<Outcome> {
    const experiment = experimentOf(id);
    const { problem, reading } = own === undefined ? {} : await readOwn(own);
    if (problem) checkTaken(experiment, problem);
    let told = 0;
    const findings = experiment.run({ seed, size, problem }, (share) => {
      // Each report is a message and a render.
      if (share - told < 0.005) return;
      told = share;
      onProgress(share);
    });
    return { ...findings, reading };
  },
};

export type ExperimentsApi = typeof api;

expose(api);
