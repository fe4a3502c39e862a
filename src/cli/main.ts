#!/usr/bin/env node
import { runCommand } from './program.ts';
import { reportFailure } from './shared/exit.ts';

// A reader that has seen enough, as `head` has, is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reportFailure(error);
  process.exit();
});

// A message that cannot be written must not change the exit status, which is then all that the caller learns.
process.stderr.on('error', () => undefined);

await runCommand(process.argv.slice(2));
