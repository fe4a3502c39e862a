import { once } from 'node:events';
import type { Command } from 'commander';
import { Driver } from '../../core/run/driver.ts';
import { finishAsNamed } from '../../core/run/refinement.ts';
import { traceOfRun } from '../../formats/trace-lines.ts';
import { reportResult } from '../shared/exit.ts';
import { addReadFlag, FILE_HELP, readProblem } from '../shared/problem-file.ts';
import { addRunFlags, runOptionsOf } from '../shared/run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase trace matrix.csv --method qh > run.jsonl
  eigenchase trace matrix.csv | jq -r '.text // empty'`;

export function addTrace(program: Command): void {
  const command = program
    .command('trace')
    .description('print every operation as JSON Lines: a header, and then one frame on each line')
    .argument('<FILE...>', FILE_HELP)
    .addHelpText('after', EXAMPLES);
  addRunFlags(addReadFlag(command)).action(async (files: string[]) => {
    const problem = await readProblem(files, command);
    const driver = new Driver(problem, runOptionsOf(command));
    for (const line of traceOfRun(driver)) {
      // A trace can outgrow memory, so the run waits for a slow reader.
      if (!process.stdout.write(line)) await once(process.stdout, 'drain');
    }
    reportResult(finishAsNamed(driver).result, problem);
  });
}
