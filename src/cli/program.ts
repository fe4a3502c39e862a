import { createRequire } from 'node:module';
import { Command } from 'commander';
import { addDiagnostics } from './commands/diagnostics.ts';
import { addExperiment } from './commands/experiment.ts';
import { addFactorize } from './commands/factorize.ts';
import { addFigure } from './commands/figure.ts';
import { addHtml } from './commands/html.ts';
import { addServe } from './commands/serve.ts';
import { addSolve } from './commands/solve.ts';
import { addTrace } from './commands/trace.ts';
import { reportFailure } from './shared/exit.ts';

const { version } = createRequire(import.meta.url)('eigenchase/package.json') as { version: string };

const EPILOGUE = `
FILE holds a matrix, a pencil or a polynomial: as MATLAB, NumPy, Julia, R, Mathematica or LaTeX
write it, as CSV, Matrix Market, .npy, .npz, .mat, MPSolve .pol, STCollection .dat or JSON,
or as a formula. Any of these may be compressed with gzip.
FILE may be - for standard input. A single row or column holds the coefficients
of a polynomial, with the highest degree first.
Two files are the A and B of the pencil A x = λ B x.

Examples:
  eigenchase                                   open the page
  eigenchase matrix.csv --method qr-vee        open it on a matrix of your own
  echo "[2 1; 1 2]" | eigenchase solve -       print the eigenvalues
  eigenchase solve K.mtx M.mtx                 print those of a pencil
  eigenchase trace matrix.csv > run.jsonl      save every operation
  eigenchase figure matrix.csv --format tikz   draw a step for a paper
  eigenchase html matrix.csv > chase.html      make one file that plays the run
  eigenchase experiment                        list the papers' experiments
  eigenchase solve --help                      list the options of a run

The exit status is 0 if the run converged, 1 if it did not or the pencil is singular,
2 if the input or a flag is wrong, and 3 after any other failure.`;

function createProgram(): Command {
  const program = new Command('eigenchase')
    .description('Structured eigenvalue algorithms, run and drawn step by step.')
    .version(version)
    .helpCommand(false)
    .addHelpText('after', EPILOGUE)
    // Usage errors are thrown, and printed like any other.
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  for (const addCommand of [
    addServe,
    addSolve,
    addTrace,
    addFactorize,
    addDiagnostics,
    addFigure,
    addHtml,
    addExperiment,
  ])
    addCommand(program);
  return program;
}

/** Runs one command, and sets the exit status. */
export async function runCommand(words: string[]): Promise<void> {
  await createProgram().parseAsync(words, { from: 'user' }).catch(reportFailure);
}
