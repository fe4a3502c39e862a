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

/** What is not UTF-8 is taken for Windows-1252. Code pages agree on digits, so only labels can come out wrong. */
function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    // Some versions of Node decode it as Latin-1, which lacks the dash that stands for a minus.
    return new TextDecoder('windows-1252').decode(bytes).replaceAll('\x96', '–').replace(/^ï»¿/, '');
  }
}

/** Byte order marks, zero-width spaces and marks of direction. */
const INVISIBLE = /[\ufeff\u200b\u200e\u200f\u202a-\u202e\u2060]/g;

/** The input as text, with `\n` line ends and no byte order mark. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError('The input must be a string or a Uint8Array.');
  }
  checkInputSize(input.length);
  const text = typeof input === 'string' ? input : decodeBytes(input);
  if (text.includes('\0')) {
    throw new InputError('This is a binary file, and only text is read. Save the matrix as CSV.');
  }
  return text.replace(INVISIBLE, '').replace(/\r\n?|[\u2028\u2029]/g, '\n');
}
