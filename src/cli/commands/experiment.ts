import { type Command, Option } from 'commander';
import { InputError } from '../../core/problems/input-error.ts';
import { checkTaken, experimentOf } from '../../experiments/choose.ts';
import { DEFAULT_SEED, infoOf, MAX_SEED, SIZES } from '../../experiments/presentation.ts';
import { EXPERIMENTS } from '../../experiments/registry.ts';
import type { Findings, Settings } from '../../experiments/shared/experiment.ts';
import { type Format, LIST_WRITERS, REPORT_WRITERS } from '../shared/findings-text.ts';
import { addReadFlag, choicesOf, readProblem } from '../shared/problem-file.ts';
import { wholeNumber } from '../shared/run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase experiment
  eigenchase experiment ID --size full --seed 7 --format csv > tables.csv
  eigenchase experiment ID problem.json`;

type ExperimentFlags = Omit<Settings, 'problem'> & { format: Format };

/** Only a terminal is told of progress, on a line that is wiped afterwards. */
function withProgress(label: string, run: (onProgress: (share: number) => void) => Findings): Findings {
  const show = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r${text}\x1b[K`));
  show(`${label}: 0%`);
  try {
    return run((share) => show(`${label}: ${Math.floor(100 * share)}%`));
  } finally {
    show('');
  }
}

export function addExperiment(program: Command): void {
  const command = program
    .command('experiment')
    .description("repeat an experiment from the methods' papers, or list them all")
    .argument('[ID]', 'the experiment; without one, they are listed')
    .argument('[FILE...]', 'a problem of your own if the experiment takes one, or - for standard input')
    .addOption(
      new Option('--size <SIZE>', 'a quick run takes seconds, and a full one may take minutes')
        .choices(SIZES)
        .default('quick'),
    )
    .option('--seed <N>', 'the seed of the random problems', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .addOption(
      new Option('--format <FORMAT>', 'the format of the report; csv has only the tables')
        .choices(Object.keys(REPORT_WRITERS))
        .default('text'),
    )
    .addHelpText('after', EXAMPLES);
  addReadFlag(command).action(
    async (id: string | undefined, files: string[], { size, seed, format }: ExperimentFlags) => {
      if (files.length === 0 && choicesOf(command)) throw new InputError('--read needs a FILE.');
      if (id === undefined) {
        process.stdout.write(LIST_WRITERS[format](EXPERIMENTS.map(infoOf)));
        return;
      }
      const experiment = experimentOf(id);
      const problem = files.length === 0 ? undefined : await readProblem(files, command);
      if (problem) checkTaken(experiment, problem);
      const findings = withProgress(id, (onProgress) => experiment.run({ size, seed, problem }, onProgress));
      process.stdout.write(REPORT_WRITERS[format]({ ...infoOf(experiment), size, seed, ...findings }));
    },
  );
}
