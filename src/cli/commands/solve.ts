import type { Command } from 'commander';
import type { Complex } from '../../core/numeric/complex.ts';
import { solve } from '../../core/run/api.ts';
import { parse } from '../../formats/parse.ts';
import { reportOutcome } from '../exit.ts';
import { FILE_HELP, readInput } from '../read-input.ts';
import { addRunFlags, runOptionsOf } from '../run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase solve matrix.csv --method qh --json
  echo "[1 -6 11 -6]" | eigenchase solve -`;

/** With the fewest digits that read back exactly. */
const eigenvalueLine = ([re, im]: Complex): string =>
  im === 0 ? `${re}\n` : `${re}${im < 0 ? '-' : '+'}${Math.abs(im)}i\n`;

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('print the eigenvalues, one to a line')
    .argument('<FILE>', FILE_HELP)
    .option('--json', 'print the whole result as JSON')
    .addHelpText('after', EXAMPLES);
  addRunFlags(command).action(async (file: string, { json }: { json?: boolean }) => {
    const result = solve(parse(await readInput(file)), runOptionsOf(command));
    process.stdout.write(json ? `${JSON.stringify(result)}\n` : result.eigenvalues.map(eigenvalueLine).join(''));
    reportOutcome(result);
  });
}
