import { InputError } from '../core/problems/input-error.ts';

const MAX_NESTING = 64;

/** Hands over each line that is neither blank nor a comment, and puts its number in front of any complaint. */
export function* readLines<T>(text: string, read: (line: string, number: number) => T): Generator<T> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end).trim();
    start = end + 1;
    if (line === '' || '#%!'.includes(line[0])) continue;
    try {
      yield read(line, number);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${number}: ${error.message}`) : error;
    }
  }
}

/** Values on one line, bounded so that parsing cannot take far more memory than the text. */
const MAX_VALUES = 8_000_000;

/** One line of JSON Lines. The brackets are counted ahead of JSON.parse, which bounds nothing. */
export function readObject(line: string): Record<string, unknown> {
  for (let i = 0, depth = 0, values = 0, quoted = false; i < line.length; i++) {
    const character = line[i];
    if (character === '"') quoted = !quoted;
    else if (quoted) i += Number(character === '\\');
    else if (character === ']' || character === '}') depth--;
    else if (character === ',' || character === '[' || character === '{') {
      if (character !== ',' && ++depth > MAX_NESTING)
        throw new InputError(`Brackets are nested too deeply: the limit is ${MAX_NESTING}.`);
      if (++values > MAX_VALUES) throw new InputError('There are too many values: the limit is 8 million on a line.');
    }
  }
  if (line[0] !== '{') throw new InputError('Expected a JSON object, which begins with "{".');
  try {
    return JSON.parse(line);
  } catch (error) {
    throw new InputError(`This is not one whole JSON object. ${(error as Error).message}`);
  }
}
