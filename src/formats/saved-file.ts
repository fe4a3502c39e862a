import { InputError } from '../core/problems/input-error.ts';

const FORMAT = 'eigenchase-state';
const VERSION = 1;

/** A saved file is a link that may be of any length, so the two can never come to differ. */
export const writeSavedFile = (hash: string): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, link: hash })}\n`;

/** The link in a saved file; undefined if the bytes are some other file. */
export function readSavedFile(bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder();
  if (!decoder.decode(bytes.subarray(0, 200)).includes(`"${FORMAT}"`)) return undefined;
  let saved: { version?: unknown; link?: unknown } | null;
  try {
    saved = JSON.parse(decoder.decode(bytes));
  } catch {
    throw new InputError('The saved file is damaged or cut short.');
  }
  if (saved?.version !== VERSION)
    throw new InputError(
      `The saved file has another version than ${VERSION}, the only one that this Eigenchase reads.`,
    );
  if (typeof saved.link !== 'string') throw new InputError('The saved file holds no state.');
  return saved.link;
}
