import { once } from 'node:events';
import { Argument, type Command } from 'commander';
import { FACTORIZATION_IDS, type FactorizationId } from '../../core/methods/options.ts';
import { factorize } from '../../core/results/api.ts';
import { jsonLine } from '../../formats/write-numbers.ts';
import { addReadFlag, FILE_HELP, readProblem } from '../shared/problem-file.ts';
import { addRunFlags, runOptionsOf } from '../shared/run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase factorize right-left matrix.csv
  eigenchase factorize givens-weight matrix.csv --json > frames.jsonl`;

export function addFactorize(program: Command): void {
  const command = program
    .command('factorize')
    .description('print the steps of one factorization, and its outcome')
    .addArgument(new Argument('<ID>', 'the factorization').choices(FACTORIZATION_IDS))
    .argument('<FILE...>', FILE_HELP)
    .option('--json', 'print one frame on each line, as JSON')
    .addHelpText('after', EXAMPLES);
  addRunFlags(addReadFlag(command)).action(
    async (id: FactorizationId, files: string[], { json }: { json?: boolean }) => {
      const { length, frame, conclusion } = factorize(await readProblem(files, command), id, runOptionsOf(command));
      for (let index = 0; index < length; index++) {
        const line = json ? jsonLine(frame(index)) : `${index}: ${frame(index).text.replaceAll('$', '')}\n`;
        if (!process.stdout.write(line)) await once(process.stdout, 'drain');
      }
      if (!json) process.stdout.write(`${conclusion}\n`);
    },
  );
}
