import { InputError } from '../../core/problems/input-error.ts';

export const MAX_INPUT_BYTES = 128 * 2 ** 20;

export function checkInputSize(bytes: number): void {
  if (bytes > MAX_INPUT_BYTES) throw new InputError('The input is too large: the limit is 128 MB.');
}

/** UTF-16 shows by its byte order mark or, without one, by the zero half of its first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** The input as text, with `\n` line ends and no byte order mark. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError('The input must be a string or a Uint8Array.');
  }
  checkInputSize(input.length);
  const text = typeof input === 'string' ? input : new TextDecoder(encodingOf(input)).decode(input);
  if (text.includes('\0')) {
    throw new InputError('This is a binary file, and only text is read. Save the matrix as CSV.');
  }
  return text.replace(/^\ufeff/, '').replace(/\r\n?|[\u2028\u2029]/g, '\n');
}
