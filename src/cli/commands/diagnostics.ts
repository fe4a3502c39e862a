import type { Command } from 'commander';
import { diagnosticSeries } from '../../core/analysis/diagnostic-series.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { Driver } from '../../core/run/driver.ts';
import { finishAsNamed } from '../../core/run/refinement.ts';
import { reportResult } from '../shared/exit.ts';
import { addReadFlag, FILE_HELP, readProblem } from '../shared/problem-file.ts';
import { addRunFlags, runOptionsOf } from '../shared/run-flags.ts';

export function addDiagnostics(program: Command): void {
  const command = program
    .command('diagnostics')
    .description('print the quantities that the method measures during its run, as CSV')
    .argument('<FILE...>', FILE_HELP);
  addRunFlags(addReadFlag(command)).action(async (files: string[]) => {
    const problem = await readProblem(files, command);
    const driver = new Driver(problem, runOptionsOf(command));
    const { id, analysis } = driver.method;
    if (!analysis?.diagnostics) throw new InputError(`The method ${id} has no diagnostics. Try --method lfr.`);
    const lines = diagnosticSeries(driver).flatMap(({ title, readings }) =>
      readings.map(({ frame, value }) => `"${title}",${frame},${value}\n`),
    );
    process.stdout.write(`quantity,frame,value\n${lines.join('')}`);
    reportResult(finishAsNamed(driver).result, problem);
  });
}
