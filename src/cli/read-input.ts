import { createReadStream } from 'node:fs';
import { InputError } from '../core/problems/input-error.ts';
import { checkInputSize } from '../formats/text/decode.ts';

export const FILE_HELP = 'a matrix or a polynomial, or - for standard input';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
};

/** The bytes of a file, or of standard input for `-`. Stops at the size limit, as a pipe may never end. */
export async function readInput(file: string): Promise<Uint8Array> {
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
