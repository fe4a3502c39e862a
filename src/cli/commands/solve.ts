import type { Command } from 'commander';
import { roundedUp } from '../../core/numeric/format.ts';
import { orderOf } from '../../core/problems/problem.ts';
import { solveWithProgress } from '../../core/results/api.ts';
import { type Result, shortfallOf } from '../../core/run/result.ts';
import { exactScalar, jsonLine } from '../../formats/write-numbers.ts';
import { reportResult } from '../shared/exit.ts';
import { addReadFlag, FILE_HELP, readProblem } from '../shared/problem-file.ts';
import { withProgressBar } from '../shared/progress-bar.ts';
import { addRunFlags, runOptionsOf } from '../shared/run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase solve matrix.csv --method qh --json
  eigenchase solve K.mtx M.mtx
  echo "[1 -6 11 -6]" | eigenchase solve -`;

/** An eigenvalue to a line, followed by its error and the entries of its eigenvector, if they were asked for. Infinite ones come last. */
const linesOf = ({ eigenvalues, infinite = 0, errors, eigenvectors }: Result): string =>
  eigenvalues
    .map((value, k) => [value, ...(errors ? [roundedUp(errors[k])] : []), ...(eigenvectors?.[k] ?? [])])
    .map((line) => `${line.map((x) => exactScalar(x)).join(' ')}\n`)
    .join('') + 'Inf\n'.repeat(infinite);

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('print the eigenvalues, one on each line')
    .argument('<FILE...>', FILE_HELP)
    .option('--json', 'print the whole result as JSON')
    .addHelpText('after', EXAMPLES);
  addRunFlags(addReadFlag(command)).action(async (files: string[], { json }: { json?: boolean }) => {
    const problem = await readProblem(files, command);
    const result = withProgressBar((onProgress) => solveWithProgress(problem, runOptionsOf(command), onProgress));
    const partial = shortfallOf(result, orderOf(problem));
    process.stdout.write(json ? jsonLine({ ...result, partial }) : linesOf(result));
    reportResult(result, problem);
  });
}
