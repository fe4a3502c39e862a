import { strFromU8, strToU8 } from 'fflate';
import { buildExample } from '../core/problems/gallery/index.ts';
import { InputError } from '../core/problems/input-error.ts';
import type { Problem } from '../core/problems/problem.ts';
import { read } from './parse.ts';
import type { OwnSource, Source } from './run-spec.ts';
import { Report } from './shared/report.ts';
import { decodeText } from './text/decode.ts';

function bytesOf({ file, base64 }: Extract<Source, { file: string }>): Uint8Array {
  try {
    return strToU8(atob(base64), true);
  } catch {
    throw new InputError(`The copy of "${file}" is damaged.`);
  }
}

export const contentOf = (source: OwnSource): string | Uint8Array => ('text' in source ? source.text : bytesOf(source));

export function loadSource(source: Source, report?: Report): Problem {
  if ('example' in source) return buildExample(source.example, source.size, source.seed, source);
  return read(contentOf(source), report ?? new Report(source.choices));
}

/** Longer text would make the input box sluggish. */
const MAX_EDITABLE_BYTES = 300_000;

/** A short text file becomes text that can be edited. */
export function sourceOfFile(file: string, bytes: Uint8Array): OwnSource {
  try {
    const text = bytes.length <= MAX_EDITABLE_BYTES ? decodeText(bytes) : undefined;
    if (text !== undefined && !/^(MATLAB \d|.NUMPY)/.test(text)) return { text };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return { file, base64: btoa(strFromU8(bytes, true)) };
}
