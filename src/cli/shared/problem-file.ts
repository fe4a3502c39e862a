import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { checkFileCount } from '../../formats/load-source.ts';
import { readPair } from '../../formats/pair.ts';
import { read } from '../../formats/parse.ts';
import { type Choices, Report } from '../../formats/shared/report.ts';
import { checkInputSize } from '../../formats/text/decode.ts';

export const FILE_HELP = 'the file with the problem (- is standard input), or two files with the A and B of a pencil';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
};

/** The bytes of a file, or of standard input for `-`. Stops at the size limit, as a pipe may never end. */
async function readInput(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      length += chunk.length;
      checkInputSize(length);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read "${file}": ${REASONS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

export async function readInputs(files: string[]): Promise<{ name: string; content: Uint8Array }[]> {
  checkFileCount(files.length);
  if (files[0] === '-' && files[1] === '-')
    throw new InputError('Standard input can stand for only one of the two files.');
  const inputs = [];
  for (const file of files)
    inputs.push({ name: file === '-' ? 'standard input' : basename(file), content: await readInput(file) });
  return inputs;
}

function addChoice(text: string, choices: Choices = {}): Choices {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('It must be NAME=VALUE, such as order=ascending.');
  return { ...choices, [name]: value };
}

export const addReadFlag = (command: Command): Command =>
  command.option(
    '--read <NAME=VALUE>',
    'choose how to read FILE where it is ambiguous, as in variable=A or order=ascending',
    addChoice,
  );

export const choicesOf = (command: Command): Choices | undefined => command.getOptionValue('read');

export const readProblem = async (files: string[], command: Command): Promise<Problem> =>
  problemOfInputs(await readInputs(files), command);

/** What was skipped or guessed is told on standard error, so that no reading is silent. */
export function problemOfInputs(inputs: { name: string; content: Uint8Array }[], command: Command): Problem {
  const choices = choicesOf(command);
  const report = new Report(choices);
  const problem = inputs.length === 1 ? read(inputs[0].content, report) : readPair(inputs, report);
  const offered = report.ambiguities.map(({ name }) => name);
  const unused = Object.keys(choices ?? {}).find((name) => !offered.includes(name));
  if (unused !== undefined)
    throw new InputError(
      `This input leaves no "${unused}" to choose.${offered.length > 0 ? ` With --read you can choose ${offered.join(', ')}.` : ''}`,
    );
  for (const note of report.notes) process.stderr.write(`Note: ${note}\n`);
  return problem;
}
