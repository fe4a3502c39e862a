import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { runCommand } from '../../src/cli/program.ts';

/** Runs a command in this process, which is a hundred times quicker than starting one. */
export async function run(words: string, input = ''): Promise<{ stdout: string; stderr: string; status: number }> {
  const written = { stdout: '', stderr: '' };
  const stdin = Readable.from([Buffer.from(input)]) as typeof process.stdin;
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin),
    ...(['stdout', 'stderr'] as const).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((chunk) => {
        written[name] += Buffer.from(chunk).toString();
        return true;
      }),
    ),
  ];
  try {
    await runCommand(words.split(' '));
    return { ...written, status: Number(process.exitCode ?? 0) };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
