import { type ChildProcessWithoutNullStreams, type SpawnSyncReturns, spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const MAIN = fileURLToPath(new URL('../../dist/lib/cli/main.js', import.meta.url));

/** Runs the built command to its end. */
export const run = (words: string, input = ''): SpawnSyncReturns<string> =>
  spawnSync(process.execPath, [MAIN, ...words.split(' ')], { input, encoding: 'utf8', timeout: 30_000 });

/** Starts the built command, and stops it when the test ends. */
export function start(words: string, input = ''): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [MAIN, ...words.split(' ')]);
  child.stdin.end(input);
  onTestFinished(() => void child.kill());
  return child;
}
