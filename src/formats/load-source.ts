import { strFromU8, strToU8 } from 'fflate';
import { buildExample } from '../core/problems/gallery/index.ts';
import { InputError } from '../core/problems/input-error.ts';
import type { Problem } from '../core/problems/problem.ts';
import { readPair } from './pair.ts';
import { read } from './parse.ts';
import type { FileCopy, OwnSource, SingleSource, Source } from './run-spec.ts';
import { Report } from './shared/report.ts';
import { decodeText } from './text/decode.ts';

function bytesOf({ file, base64 }: FileCopy): Uint8Array {
  try {
    return strToU8(atob(base64), true);
  } catch {
    throw new InputError(`The copy of "${file}" is damaged.`);
  }
}

export const contentOf = (source: SingleSource): string | Uint8Array =>
  'text' in source ? source.text : bytesOf(source);

export function loadSource(source: Source, report?: Report): Problem {
  if ('example' in source) return buildExample(source.example, source.size, source.seed, source);
  const told = report ?? new Report(source.choices);
  if (!('pair' in source)) return read(contentOf(source), told);
  return readPair(
    source.pair.map((copy) => ({ name: copy.file, content: bytesOf(copy) })),
    told,
  );
}

/** Longer text would make the input box sluggish. */
const MAX_EDITABLE_BYTES = 300_000;

const copyOf = (file: string, bytes: Uint8Array): FileCopy => ({ file, base64: btoa(strFromU8(bytes, true)) });

/** A short text file becomes text that can be edited. */
function sourceOfFile(file: string, bytes: Uint8Array): OwnSource {
  try {
    const text = bytes.length <= MAX_EDITABLE_BYTES ? decodeText(bytes) : undefined;
    if (text !== undefined && !/^(MATLAB \d|.NUMPY)/.test(text)) return { text };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return copyOf(file, bytes);
}

export function checkFileCount(count: number): void {
  if (count > 2) throw new InputError(`There are ${count} files. Give one, or two for the A and B of a pencil.`);
}

/** One file, or the A and B of a pencil in that order. */
export const sourceOfFiles = (files: { name: string; content: Uint8Array }[]): OwnSource =>
  files.length === 1
    ? sourceOfFile(files[0].name, files[0].content)
    : { pair: files.map(({ name, content }) => copyOf(name, content)) };
